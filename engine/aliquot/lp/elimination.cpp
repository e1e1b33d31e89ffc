#include "aliquot/lp/elimination.hpp"

#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

#include "aliquot/lp/count_lists.hpp"

namespace aliquot::detail {
namespace {

Rational reciprocal_of(const Rational& a) { return 1 / a; }
Residue reciprocal_of(Residue a) { return a.inverse(); }
double reciprocal_of(double a) { return 1 / a; }

/// Each step retires a column and, unless it depends on those before it, a row. The active rows and
/// columns hold the Schur complement, and a column's entries in retired rows are its part of U. An
/// entry that cancels stays as a stored zero, so the counts describe the pattern and not the
/// values. A column singleton touches no other column, so slacks cost only the length of their
/// rows.
template <typename Number>
class Elimination {
 public:
  explicit Elimination(std::vector<Sparse<Number>> columns)
      : size_(size_of(columns)),
        columns_(std::move(columns)),
        finished_(size_),
        rows_(size_),
        row_lists_(size_),
        column_lists_(size_),
        row_counts_(size_),
        slots_(size_) {
    for (Index column = size_; column-- > 0;) {
      column_lists_.set(column, size_of(columns_[column]));
      for (const auto& entry : columns_[column]) {
        ++row_counts_[entry.index];
      }
    }
    for (Index row = size_; row-- > 0;) {
      row_lists_.set(row, row_counts_[row]);
      rows_[row].reserve(row_counts_[row]);
    }
    for (Index column = 0; column < size_; ++column) {
      for (const auto& entry : columns_[column]) {
        rows_[entry.index].push_back(column);
      }
    }
  }

  Factors<Number> run() && {
    factors_.positions.assign(size_, no_index);
    factors_.upper.reserve(size_);
    for (Index step = 0; step < size_; ++step) {
      const Pivot pivot = find_pivot();
      column_lists_.retire(pivot.column);
      if (pivot.row != no_index) {
        eliminate(pivot);
      }
      for (const auto& entry : columns_[pivot.column]) {
        if (row_lists_.is_active(entry.index)) {
          row_lists_.set(entry.index, --row_counts_[entry.index]);
        }
      }
    }
    for (Index row = 0; row < size_; ++row) {
      if (row_lists_.is_active(row)) {
        factors_.upper.push_back({row, Number(1)});
      }
    }
    return std::move(factors_);
  }

 private:
  struct Pivot {
    Index row = no_index;  ///< Stays so for a column that offers no pivot.
    Index column = no_index;
    std::uint64_t fill = std::numeric_limits<std::uint64_t>::max();  ///< Markowitz's count.
  };

  /// Zlatev's search: the least fill within a few of the shortest columns and rows.
  Pivot find_pivot() {
    constexpr int lines_to_search = 4;
    Pivot best;
    int searched = 0;
    for (Index count = 0; count <= size_; ++count) {
      const std::uint64_t least = count == 0 ? 0 : std::uint64_t{count - 1} * (count - 1);
      const auto is_over = [&] {
        return best.column != no_index && (best.fill <= least || searched >= lines_to_search);
      };
      for (Index column = column_lists_.first_with(count); column != no_index && !is_over();
           column = column_lists_.next(column), ++searched) {
        search(column, no_index, best);
      }
      for (Index row = row_lists_.first_with(count); count > 0 && row != no_index && !is_over();
           row = row_lists_.next(row), ++searched) {
        std::erase_if(rows_[row], [&](Index column) { return !column_lists_.is_active(column); });
        for (const Index column : rows_[row]) {
          if (std::uint64_t{count - 1} * (column_lists_.count(column) - 1) < best.fill) {
            search(column, row, best);
          }
        }
      }
      if (is_over()) {
        break;
      }
    }
    return best;
  }

  /// Improves `best` from a column, in one row or in any. A column with no pivot beats all.
  void search(Index column, Index only_row, Pivot& best) {
    const Sparse<Number>& entries = active_part(column);
    const auto is_safe = safety_test(entries, only_row != no_index && row_counts_[only_row] == 1);
    bool has_pivot = false;
    for (const auto& [row, value] : entries) {
      if (is_safe(value)) {
        has_pivot = true;
        const std::uint64_t fill = std::uint64_t{row_counts_[row] - 1} * (entries.size() - 1);
        if ((only_row == no_index || row == only_row) && fill < best.fill) {
          best = {row, column, fill};
        }
      }
    }
    if (!has_pivot) {
      best = {no_index, column, 0};
    }
  }

  /// Tells which values of a column may be pivots. One that is alone in its row changes no other
  /// column, so it need not be large for its own.
  static auto safety_test(const Sparse<Number>& entries, bool is_alone_in_row) {
    if constexpr (std::is_floating_point_v<Number>) {
      double least = 1e-11;
      for (const auto& entry : entries) {
        least = std::max(least, std::abs(entry.value) * (is_alone_in_row ? 1e-6 : 0.1));
      }
      return [least](double value) { return std::abs(value) >= least; };
    } else {
      return [](const Number& value) { return !value.is_zero(); };
    }
  }

  /// First moves the column's entries in retired rows to its part of U.
  Sparse<Number>& active_part(Index column) {
    Sparse<Number>& entries = columns_[column];
    spend(entries.size());
    const Index count = column_lists_.count(column);
    for (std::size_t k = entries.size(); entries.size() > count;) {
      if (!row_lists_.is_active(entries[--k].index)) {
        std::swap(entries[k], entries.back());
        if (!is_negligible(entries.back().value)) {
          finished_[column].push_back(std::move(entries.back()));
        }
        entries.pop_back();
      }
    }
    return entries;
  }

  void eliminate(Pivot pivot) {
    const Sparse<Number>& entries = columns_[pivot.column];
    const auto cell = std::ranges::find(entries, pivot.row, &SparseEntry<Number>::index);
    Number reciprocal = reciprocal_of(cell->value);
    Eta<Number> lower{pivot.row, Number(1)};
    lower.others.reserve(entries.size() - 1);
    for (const auto& [row, value] : entries) {
      if (row != pivot.row && !is_negligible(value)) {
        lower.others.push_back({row, value * reciprocal});
      }
    }
    for (const Index column : rows_[pivot.row]) {
      if (column_lists_.is_active(column)) {
        const Index count =
            lower.others.empty() ? column_lists_.count(column) : subtract_pivot_row(column, lower);
        column_lists_.set(column, count - 1);
      }
    }
    row_lists_.retire(pivot.row);
    factors_.positions[pivot.column] = pivot.row;
    factors_.upper.push_back(
        {pivot.row, std::move(reciprocal), std::move(finished_[pivot.column])});
    if (!lower.others.empty()) {
      factors_.lower.push_back(std::move(lower));
    }
  }

  /// Applies the row operations of `lower` to one column, and returns its new count.
  Index subtract_pivot_row(Index column, const Eta<Number>& lower) {
    Sparse<Number>& entries = active_part(column);
    const Index count = size_of(entries);
    for (Index slot = 0; slot < count; ++slot) {
      slots_[entries[slot].index] = slot;
    }
    if (const Number factor = entries[slots_[lower.position]].value; !is_negligible(factor)) {
      for (const auto& [row, multiplier] : lower.others) {
        Index slot = slots_[row];
        if (slot >= count || entries[slot].index != row) {
          slot = size_of(entries);
          entries.push_back({row, Number()});
          rows_[row].push_back(column);
          ++row_counts_[row];
        }
        subtract_product(entries[slot].value, multiplier, factor);
      }
    }
    return size_of(entries);
  }

  Index size_;
  std::vector<Sparse<Number>> columns_;   ///< They may still hold entries in retired rows.
  std::vector<Sparse<Number>> finished_;  ///< The entries that active_part() has moved out.
  std::vector<std::vector<Index>> rows_;  ///< The columns in which each row has an entry.
  CountLists row_lists_;
  CountLists column_lists_;
  std::vector<Index> row_counts_;  ///< During a step, these are ahead of row_lists_.
  std::vector<Index> slots_;       ///< Where the column being updated keeps each row that it has.
  Factors<Number> factors_;
};

}  // namespace

template <typename Number>
Factors<Number> factorize(std::vector<Sparse<Number>> columns) {
  return Elimination<Number>(std::move(columns)).run();
}

template Factors<Rational> factorize(std::vector<Sparse<Rational>> columns);
template Factors<Residue> factorize(std::vector<Sparse<Residue>> columns);
template Factors<double> factorize(std::vector<Sparse<double>> columns);

}  // namespace aliquot::detail
