#pragma once

#include <vector>

#include "aliquot/market/gauge.hpp"

namespace aliquot::detail {

/// Groups of buyers, each with money and with values for some alternatives.
struct Buyers {
  const SparseRows& values;
  const std::vector<Integer>& money;
  Index alternative_count;

  Index group_count() const { return values.columns.size(); }
};

/// Buyers, with what is needed again and again to compare their values with prices.
struct Market : Buyers {
  Market(const Buyers& buyers, const Gauge& measure);

  FixedLog value_mark_at(std::size_t position) const {
    return value_marks[values.number_ids[position]];
  }

  const Gauge& gauge;
  std::vector<FixedLog> value_marks;  ///< Of values.numbers.
  std::vector<bool> valued;           ///< Whether anybody values each alternative.
};

/// The groups, merged by their critical alternatives: those with the least gap from value to price.
struct CriticalSets {
  Lists sets;
  std::vector<Integer> money;  ///< Of all groups with that set.
  std::vector<Index> set_of_group;
};

/// Exact. The sets are numbered in the order of the first group that has each.
CriticalSets critical_sets(const Market& market, const Prices& prices);

}  // namespace aliquot::detail
