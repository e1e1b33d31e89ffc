#pragma once

#include <cstddef>
#include <vector>

#include "aliquot/ballots/tables/delimited_table.hpp"

namespace aliquot::detail {

/// What a column is like in a sample of the rows. Its numbers are rough: they raise doubts, and
/// never reach the game.
struct ColumnSample {
  std::size_t column;
  std::vector<double> numbers{};   ///< For each row; a yes is 1, and any other word 0.
  std::vector<Index> texts{};      ///< For each row: equal for equal cells, no_index if empty.
  std::vector<double> positive{};  ///< In rising order.
  std::size_t filled = 0;
  std::size_t distinct = 0;  ///< Among the filled.
  std::size_t longest = 0;
  std::size_t dates = 0;

  /// Among the positive.
  std::size_t fractions = 0;
  std::size_t ones = 0;
  std::size_t marks = 0;
  std::size_t units = 0;

  std::size_t rows() const { return numbers.size(); }
  bool is_all_positive() const { return positive.size() == rows(); }
  bool is_constant() const { return filled == rows() && distinct == 1; }
  bool never_repeats() const { return distinct == rows(); }

  /// Of the positive numbers, or 0 if there is none.
  double quantile(double part) const;

  /// As text, or as large whole numbers that lie close together: years, days or seconds.
  bool holds_dates() const;

  /// Whether it could name things by number.
  bool holds_codes() const;
  bool could_be_weights() const;
};

std::vector<ColumnSample> sample_columns(DelimitedTable& table,
                                         const std::vector<std::size_t>& columns);

}  // namespace aliquot::detail
