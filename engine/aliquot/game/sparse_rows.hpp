#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "aliquot/base/lists.hpp"
#include "aliquot/exact/rational.hpp"

namespace aliquot {

/// A positive number for one alternative: what an agent values it at, or pays for it.
struct Entry {
  Index alternative;
  Rational amount;

  bool operator==(const Entry&) const = default;
};

namespace detail {

/// A matrix with a column for each alternative. Ballots and strategies repeat a few numbers very
/// often, so a cell holds an index into a list of numbers.
struct SparseRows {
  Lists columns;                  ///< In increasing order within a row.
  std::vector<Index> number_ids;  ///< By position in `columns`.
  std::vector<Rational> numbers;

  const Rational& number_at(std::size_t position) const { return numbers[number_ids[position]]; }

  std::span<const Index> number_ids_of(Index row) const {
    return std::span(number_ids).subspan(columns.start(row), columns[row].size());
  }

  /// Where the cell is, which must exist.
  std::size_t position_of(Index row, Index column) const;

  std::vector<Entry> entries(Index row) const;

  /// Whether each row has one number in all its cells.
  bool has_flat_rows() const;

  /// Whether each column has a cell.
  std::vector<bool> used_columns(Index column_count) const;

  /// Adds a cell to the row under construction, which columns.close() completes.
  void push(Index column, Index number_id) {
    columns.push(column);
    number_ids.push_back(number_id);
  }

  /// The same for many, whose numbers it asks for in order.
  template <typename NumberId>
  void push_all(std::span<const Index> new_columns, NumberId number_id_of) {
    columns.push_all(new_columns);
    number_ids.insert(number_ids.end(), new_columns.begin(), new_columns.end());
    for (Index& cell : std::span(number_ids).last(new_columns.size())) {
      cell = number_id_of(cell);
    }
  }

  void reserve(std::size_t rows, std::size_t cells) {
    columns.reserve(rows, cells);
    number_ids.reserve(cells);
  }
};

/// Other numbers for the cells of a matrix.
struct CellNumbers {
  std::vector<Index> ids;  ///< By position in the matrix.
  std::vector<Rational> numbers;

  const Rational& at(std::size_t position) const { return numbers[ids[position]]; }
};

/// Whether the indices are all the same.
bool all_equal(std::span<const Index> indices);

}  // namespace detail
}  // namespace aliquot
