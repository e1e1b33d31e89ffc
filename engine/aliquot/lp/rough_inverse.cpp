#include "aliquot/lp/rough_inverse.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

namespace aliquot::detail {

/// LU a column at a time. Singletons come first, and need no arithmetic; each column that remains
/// is reduced by those before it, and pivots in the sparsest row where it is not small.
class RoughInverse::Factorization {
 public:
  Factorization(const RoughProgram& program, const std::vector<Index>& basis)
      : rows_(basis.size()), positions_(basis.size(), no_index), is_used_(basis.size()) {
    for (Index k = 0; k < size_of(basis); ++k) {
      columns_.push_back(&program.columns[basis[k]]);
      column_counts_.push_back(size_of(*columns_[k]));
      for (const RoughEntry& entry : *columns_[k]) {
        rows_[entry.index].push_back(k);
      }
    }
    for (const std::vector<Index>& row : rows_) {
      row_counts_.push_back(size_of(row));
    }
  }

  bool run(std::vector<Eta>& etas) {
    take_column_singletons();
    take_row_singletons();
    if (!take_the_rest()) {
      return false;
    }
    etas = std::move(lower_);
    std::move(upper_.rbegin(), upper_.rend(), std::back_inserter(etas));
    return true;
  }

  Index position_of(Index column) const { return positions_[column]; }

 private:
  static std::vector<Index> singletons(const std::vector<Index>& counts) {
    std::vector<Index> found;
    for (Index k = 0; k < size_of(counts); ++k) {
      if (counts[k] == 1) {
        found.push_back(k);
      }
    }
    return found;
  }

  void take_column_singletons() {
    std::vector<Index> queue = singletons(column_counts_);
    for (std::size_t next = 0; next < queue.size(); ++next) {
      const RoughVector& column = *columns_[queue[next]];
      const auto entry = std::ranges::find_if(column, [&](auto e) { return !is_used_[e.index]; });
      if (entry != column.end()) {
        take(queue[next], column, *entry);
        for (const Index other : rows_[entry->index]) {
          if (--column_counts_[other] == 1) {
            queue.push_back(other);
          }
        }
      }
    }
  }

  void take_row_singletons() {
    std::vector<Index> queue = singletons(row_counts_);
    for (std::size_t next = 0; next < queue.size(); ++next) {
      const Index row = queue[next];
      const auto k =
          std::ranges::find(rows_[row], no_index, [&](Index c) { return positions_[c]; });
      if (!is_used_[row] && k != rows_[row].end()) {
        const RoughVector& column = *columns_[*k];
        take(*k, column, *std::ranges::find(column, row, &RoughEntry::index));
        for (const RoughEntry& entry : column) {
          if (--row_counts_[entry.index] == 1) {
            queue.push_back(entry.index);
          }
        }
      }
    }
  }

  bool take_the_rest() {
    std::vector<Index> rest;
    for (Index k = 0; k < size_of(columns_); ++k) {
      if (positions_[k] == no_index) {
        rest.push_back(k);
      }
    }
    std::ranges::stable_sort(rest, {}, [&](Index k) { return column_counts_[k]; });
    const std::size_t first_eta = lower_.size();  // Earlier ones are for rows that `rest` avoids.
    std::vector<double> dense(rows_.size());
    return std::ranges::all_of(rest, [&](Index k) {
      const RoughVector column = reduced(*columns_[k], first_eta, dense);
      const RoughEntry* pivot = choose_pivot(column);
      if (pivot != nullptr) {
        take(k, column, *pivot);
      }
      return pivot != nullptr;
    });
  }

  /// `dense` is scratch space, all zero before and after.
  RoughVector reduced(RoughVector column, std::size_t first_eta, std::vector<double>& dense) const {
    for (const auto& [row, value] : column) {
      dense[row] = value;
    }
    for (std::size_t k = first_eta; k < lower_.size(); ++k) {
      if (dense[lower_[k].position] != 0) {
        apply(lower_[k], dense);
        column.insert(column.end(), lower_[k].others.begin(), lower_[k].others.end());
      }
    }
    for (auto& [row, value] : column) {
      value = std::exchange(dense[row], 0);
    }
    std::erase_if(column, [](RoughEntry entry) { return std::abs(entry.value) < negligible; });
    return column;
  }

  const RoughEntry* choose_pivot(const RoughVector& column) const {
    double largest = 0;
    for (const auto& [row, value] : column) {
      largest = is_used_[row] ? largest : std::max(largest, std::abs(value));
    }
    const RoughEntry* best = nullptr;
    for (const RoughEntry& entry : column) {
      if (!is_used_[entry.index] && std::abs(entry.value) >= largest / 10 &&
          (best == nullptr || row_counts_[entry.index] < row_counts_[best->index])) {
        best = &entry;
      }
    }
    return best;
  }

  void take(Index k, const RoughVector& column, RoughEntry pivot) {
    Eta lower{pivot.index, 1};
    Eta upper{pivot.index, pivot.value};
    for (const auto& [row, value] : column) {
      if (is_used_[row]) {
        upper.others.push_back({row, value});
      } else if (row != pivot.index) {
        lower.others.push_back({row, value / pivot.value});
      }
    }
    if (!lower.others.empty()) {
      lower_.push_back(std::move(lower));
    }
    if (!upper.others.empty() || upper.pivot != 1) {
      upper_.push_back(std::move(upper));
    }
    positions_[k] = pivot.index;
    is_used_[pivot.index] = true;
  }

  std::vector<const RoughVector*> columns_;
  std::vector<std::vector<Index>> rows_;
  std::vector<Index> column_counts_;  ///< Of entries that the singletons so far have left.
  std::vector<Index> row_counts_;
  std::vector<Index> positions_;  ///< The pivot row of each column, once it has one.
  std::vector<bool> is_used_;     ///< For each row.
  std::vector<Eta> lower_;
  std::vector<Eta> upper_;
};

bool RoughInverse::factorize(const RoughProgram& program, std::vector<Index>& basis) {
  Factorization factorization(program, basis);
  if (!factorization.run(etas_)) {
    return false;
  }
  dense_.resize(basis.size());
  const std::vector<Index> variables = basis;
  for (Index k = 0; k < size_of(variables); ++k) {
    basis[factorization.position_of(k)] = variables[k];
  }
  return true;
}

void RoughInverse::exchange(Index position, const RoughVector& solved) {
  Eta& eta = etas_.emplace_back(Eta{position, 1, solved});
  const auto pivot = std::ranges::find(eta.others, position, &RoughEntry::index);
  eta.pivot = pivot->value;
  eta.others.erase(pivot);
}

void RoughInverse::apply(const Eta& eta, std::vector<double>& v) {
  const double solved = v[eta.position] /= eta.pivot;
  for (const auto& [position, value] : eta.others) {
    v[position] -= value * solved;
  }
}

RoughVector RoughInverse::solve_column(const RoughVector& v) {
  load(v);
  for (const Eta& eta : etas_) {
    if (dense_[eta.position] != 0) {
      apply(eta, dense_);
    }
  }
  return unload();
}

RoughVector RoughInverse::solve_row(const RoughVector& v) {
  load(v);
  for (std::size_t k = etas_.size(); k-- > 0;) {
    const Eta& eta = etas_[k];
    double sum = dense_[eta.position];
    for (const auto& [position, value] : eta.others) {
      sum -= value * dense_[position];
    }
    dense_[eta.position] = sum == 0 ? 0 : sum / eta.pivot;
  }
  return unload();
}

void RoughInverse::load(const RoughVector& v) {
  for (const auto& [index, value] : v) {
    dense_[index] += value;
  }
}

RoughVector RoughInverse::unload() {
  RoughVector entries;
  for (Index index = 0; index < size_of(dense_); ++index) {
    if (std::abs(dense_[index]) > negligible) {
      entries.push_back({index, dense_[index]});
    }
  }
  std::ranges::fill(dense_, 0);
  return entries;
}

}  // namespace aliquot::detail
