#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "aliquot/ballots/election_builder.hpp"
#include "aliquot/ballots/tables/cell_number.hpp"
#include "aliquot/text/number_cache.hpp"

namespace aliquot::detail {

/// Turns the cells of a table into values, and sees to it that they are on one scale.
class CellValues {
 public:
  CellValues(ElectionBuilder& election, NumberReader numbers, bool negatives_are_zero)
      : election_(election),
        numbers_(std::move(numbers)),
        negatives_are_zero_(negatives_are_zero) {}

  /// Of a number, a mark such as "x" or "no", or an empty cell. Padding follows the cell.
  Index value_id(std::string_view cell) {
    return cell.empty() ? GameBuilder::zero
                        : known_.id_of(TextKey::padded(cell),
                                       [this](std::string_view text) { return learn(text); });
  }

  /// What value_id() has returned for the cell, if it remembers.
  std::optional<Index> known_value_id(const TextKey& cell) const { return known_.find(cell); }

  /// For weights and counts, which are on scales of their own.
  Rational number(std::string_view cell);

  /// Records how the cells were understood.
  void report();

 private:
  Index learn(std::string_view cell);
  Index learn_number(std::string_view cell);

  ElectionBuilder& election_;
  NumberReader numbers_;
  bool negatives_are_zero_;
  NumberCache known_;
  std::string unit_;

  /// The first cell of each kind.
  std::string missing_;
  std::string negative_;
  std::string yes_;
  std::string cross_;
  std::string tick_;
  std::string bare_fraction_;  ///< Between 0 and 1, with no unit.
  std::string beyond_one_;
};

}  // namespace aliquot::detail
