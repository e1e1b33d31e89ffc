#pragma once

#include <vector>

#include "aliquot/market/fine_marks.hpp"
#include "aliquot/market/gauge.hpp"

namespace aliquot::detail {

/// Groups of buyers, each with money and with values for some alternatives.
struct Buyers {
  const SparseRows& values;
  const std::vector<Integer>& money;
  Index alternative_count;

  Index group_count() const { return values.columns.size(); }
  Integer budget() const;
};

/// Buyers, with what is needed again and again to compare their values with prices.
struct Market : Buyers {
  Market(const Buyers& buyers, const Gauge& measure);
  Market(const Market&) = delete;
  Market& operator=(const Market&) = delete;

  FixedLog value_mark_at(std::size_t position) const {
    return value_marks[values.number_ids[position]];
  }

  /// Lists the group's entries that marks put within `margin` of her best one. The list alternates
  /// an alternative and the id of its value.
  void find_contenders(Index group, const std::vector<FixedLog>& price_marks, FixedLog margin,
                       std::vector<Index>& contenders) const;

  /// By how much the gap of each contender exceeds the least, in fine marks.
  void fine_slacks(std::span<const Index> contenders, const FineMarks& price_marks,
                   std::vector<Integer>& slacks) const;

  /// Whether fine marks are so much shorter than this price that they are worth finding.
  bool is_long(const Rational& price) const { return price.bits() > 2 * std::uint64_t{fine_bits}; }

  const Gauge& gauge;
  std::vector<FixedLog> value_marks;  ///< Of values.numbers.
  std::vector<bool> valued;           ///< Whether anybody values each alternative.
  unsigned fine_bits;                 ///< Enough to tell apart products of two values.
  FineScale fine_scale;
  FineMarks fine_value_marks;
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
