#pragma once

#include <span>
#include <vector>

#include "aliquot/exact/logarithm.hpp"
#include "aliquot/game/game.hpp"

namespace aliquot::detail {

/// A positive number for each alternative. At an equilibrium it is the money that it receives.
using Prices = std::vector<Rational>;

std::vector<FixedLog> fixed_logs(std::span<const Rational> numbers);

/// A game, with what is needed again and again to compare its values with prices.
struct Market {
  explicit Market(const Game& of);

  FixedLog log_value_at(std::size_t position) const {
    return log_values[values.number_ids[position]];
  }

  const Game& game;
  const SparseRows& values;
  std::vector<FixedLog> log_values;  ///< Of values.numbers.
  std::vector<bool> valued;          ///< Whether anybody values each alternative.
};

/// The groups, merged by their critical alternatives: those with the least price per value.
struct CriticalSets {
  Lists sets;
  std::vector<Integer> money;  ///< Of all groups with that set.
  std::vector<Index> set_of_group;
};

/// Exact. The sets are numbered in the order of the first group that has each.
CriticalSets critical_sets(const Market& market, const Prices& prices);

}  // namespace aliquot::detail
