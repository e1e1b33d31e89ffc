#include "aliquot/lp/elimination.hpp"

#include <algorithm>
#include <iterator>
#include <limits>
#include <numeric>
#include <optional>
#include <utility>

namespace aliquot::detail {
namespace {

/// Each step retires one row and one column. The active rows and columns hold the Schur complement,
/// and a column's entries in retired rows are its part of U. An entry that cancels stays as a
/// stored zero, so the counts describe the pattern and not the values. A singular matrix runs out
/// of pivots, or offers a singleton that is zero.
class Elimination {
 public:
  explicit Elimination(std::vector<SparseVector> columns)
      : columns_(std::move(columns)),
        rows_(columns_.size()),
        row_counts_(columns_.size()),
        column_counts_(columns_.size()),
        candidates_(columns_.size()),
        slots_(columns_.size(), no_index) {
    std::iota(candidates_.begin(), candidates_.end(), Index{0});
    for (const Index column : candidates_) {
      for (const Nonzero& entry : columns_[column]) {
        link(entry.index, column);
      }
    }
    for (const Index k : candidates_) {
      if (column_counts_[k] == 1) {
        column_singletons_.push_back(k);
      }
      if (row_counts_[k] == 1) {
        row_singletons_.push_back(k);
      }
    }
  }

  std::optional<Factors> run(Meter& meter) && {
    std::vector<Index> positions(columns_.size());
    for (std::size_t step = 0; step < columns_.size(); ++step) {
      std::optional<Cell> pivot = find_singleton();
      if (!pivot) {
        meter.checkpoint("simplex");
        pivot = find_least_fill();
      }
      if (!pivot || value_at(*pivot).is_zero()) {
        return std::nullopt;
      }
      positions[pivot->column] = pivot->row;
      eliminate(*pivot);
    }
    std::move(upper_.rbegin(), upper_.rend(), std::back_inserter(lower_));
    return Factors{std::move(lower_), std::move(positions)};
  }

 private:
  struct Cell {
    Index row;
    Index column;
  };

  bool is_active_row(Index row) const { return row_counts_[row] != 0; }
  bool is_active_column(Index column) const { return column_counts_[column] != 0; }

  const Rational& value_at(Cell cell) const {
    return std::ranges::find(columns_[cell.column], cell.row, &Nonzero::index)->value;
  }

  void link(Index row, Index column) {
    rows_[row].push_back(column);
    ++row_counts_[row];
    ++column_counts_[column];
  }

  /// An entry that is alone in its column or its row. It causes no fill.
  std::optional<Cell> find_singleton() {
    for (; !column_singletons_.empty(); column_singletons_.pop_back()) {
      if (const Index column = column_singletons_.back(); column_counts_[column] == 1) {
        const auto active = [&](const Nonzero& entry) { return is_active_row(entry.index); };
        return Cell{std::ranges::find_if(columns_[column], active)->index, column};
      }
    }
    for (; !row_singletons_.empty(); row_singletons_.pop_back()) {
      if (const Index row = row_singletons_.back(); row_counts_[row] == 1) {
        const auto active = [&](Index column) { return is_active_column(column); };
        return Cell{row, *std::ranges::find_if(rows_[row], active)};
      }
    }
    return std::nullopt;
  }

  /// The nonzero with the least Markowitz count. Without singletons, no count is below 1.
  std::optional<Cell> find_least_fill() {
    std::erase_if(candidates_, [&](Index column) { return !is_active_column(column); });
    std::optional<Cell> best;
    std::uint64_t least = std::numeric_limits<std::uint64_t>::max();
    for (auto column = candidates_.begin(); column != candidates_.end() && least > 1; ++column) {
      for (const auto& [row, value] : columns_[*column]) {
        if (is_active_row(row) && !value.is_zero()) {
          const auto fill = std::uint64_t{row_counts_[row] - 1} * (column_counts_[*column] - 1);
          if (fill < least) {
            least = fill;
            best = {row, *column};
          }
        }
      }
    }
    return best;
  }

  void eliminate(Cell cell) {
    SparseVector& pivot_column = columns_[cell.column];
    Eta upper{cell.row, value_at(cell)};
    Eta lower{cell.row, 1};
    row_counts_[cell.row] = 0;
    column_counts_[cell.column] = 0;
    for (auto& [row, value] : pivot_column) {
      if (is_active_row(row)) {
        if (!value.is_zero()) {
          lower.others.push_back({row, value / upper.pivot});
        }
      } else if (row != cell.row && !value.is_zero()) {
        upper.others.push_back({row, std::move(value)});
      }
    }
    for (const Index column : rows_[cell.row]) {
      if (is_active_column(column)) {
        subtract_pivot_row(column, lower);
        if (--column_counts_[column] == 1) {
          column_singletons_.push_back(column);
        }
      }
    }
    for (const Nonzero& entry : pivot_column) {
      if (is_active_row(entry.index) && --row_counts_[entry.index] == 1) {
        row_singletons_.push_back(entry.index);
      }
    }
    keep_unless_identity(lower_, std::move(lower));
    keep_unless_identity(upper_, std::move(upper));
  }

  /// Applies the row operations of `lower` to one column.
  void subtract_pivot_row(Index column, const Eta& lower) {
    if (lower.others.empty()) {
      return;
    }
    SparseVector& entries = columns_[column];
    for (Index slot = 0; slot < size_of(entries); ++slot) {
      slots_[entries[slot].index] = slot;
    }
    if (const Rational factor = entries[slots_[lower.position]].value; !factor.is_zero()) {
      for (const auto& [row, multiplier] : lower.others) {
        if (slots_[row] == no_index) {
          slots_[row] = size_of(entries);
          entries.push_back({row, 0});
          link(row, column);
        }
        subtract_product(entries[slots_[row]].value, multiplier, factor);
      }
    }
    for (const Nonzero& entry : entries) {
      slots_[entry.index] = no_index;
    }
  }

  static void keep_unless_identity(std::vector<Eta>& etas, Eta eta) {
    if (!eta.others.empty() || eta.pivot != 1) {
      etas.push_back(std::move(eta));
    }
  }

  std::vector<SparseVector> columns_;
  std::vector<std::vector<Index>> rows_;  ///< The columns in which each row has an entry.
  std::vector<Index> row_counts_;         ///< Of entries in active columns; 0 once retired.
  std::vector<Index> column_counts_;      ///< Of entries in active rows; 0 once retired.
  std::vector<Index> row_singletons_;     ///< These three may also hold what no longer qualifies.
  std::vector<Index> column_singletons_;
  std::vector<Index> candidates_;  ///< The active columns.
  std::vector<Index> slots_;       ///< Where the column being updated keeps each row.
  std::vector<Eta> lower_;
  std::vector<Eta> upper_;
};

}  // namespace

std::optional<Factors> factorize(std::vector<SparseVector> columns, Meter& meter) {
  return Elimination(std::move(columns)).run(meter);
}

}  // namespace aliquot::detail
