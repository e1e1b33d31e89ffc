#include "aliquot/lp/rough_inverse.hpp"

#include <algorithm>
#include <functional>
#include <type_traits>
#include <utility>

namespace aliquot::detail {
namespace {

/// Takes one line out of a matrix that is held both ways.
void remove_line(Index line, std::vector<RoughVector>& lines, std::vector<RoughVector>& crossing) {
  for (const RoughEntry& entry : lines[line]) {
    RoughVector& other = crossing[entry.index];
    *std::ranges::find(other, line, &RoughEntry::index) = other.back();
    other.pop_back();
  }
  lines[line].clear();
}

/// Every column of L, last to first. It takes `factors.lower`.
std::vector<Eta<double>> reversed_lower(Factors<double>& factors) {
  std::vector<Eta<double>> columns;
  columns.reserve(factors.upper.size());
  for (std::size_t k = factors.upper.size(); k-- > 0;) {
    const Index position = factors.upper[k].position;
    if (!factors.lower.empty() && factors.lower.back().position == position) {
      columns.push_back(std::move(factors.lower.back()));
      factors.lower.pop_back();
    } else {
      columns.push_back({position, 1});
    }
  }
  return columns;
}

}  // namespace

Triangle::Triangle(std::vector<Eta<double>> columns)
    : columns_(columns.size()),
      rows_(columns.size()),
      reciprocals_(columns.size()),
      ranks_(columns.size()) {
  std::vector<Index> counts(columns.size());
  for (const Eta<double>& column : columns) {
    for (const RoughEntry& entry : column.others) {
      ++counts[entry.index];
    }
  }
  for (auto& [position, reciprocal, others] : columns) {
    rows_[position].reserve(counts[position]);
    for (const auto& [row, value] : others) {
      rows_[row].push_back({position, value});
    }
    first_size_ += 1 + others.size();
    ranks_[position] = static_cast<int>(order_.size());
    order_.push_back(position);
    reciprocals_[position] = reciprocal;
    columns_[position] = std::move(others);
  }
}

void Triangle::solve_column(Scattered& v) { solve<-1>(v, columns_); }
void Triangle::solve_row(Scattered& v) { solve<1>(v, rows_); }

/// Substitution, in the order or against it.
template <int Direction>
void Triangle::solve(Scattered& v, const std::vector<RoughVector>& lines) {
  const int end = Direction > 0 ? static_cast<int>(order_.size()) : -1;
  int rank = solve_while_sparse<Direction>(v, lines);
  if (rank == end) {
    return;
  }
  const auto settled = std::ssize(v.support);
  v.support.resize(v.values.size());
  auto listed = v.support.begin() + settled;
  for (; rank != end; rank += Direction) {
    const Index position = order_.begin()[rank];
    if (position != no_index && v[position] != 0 && settle(v, position, lines[position])) {
      *listed++ = position;
    }
  }
  v.support.erase(listed, v.support.end());
}

/// While the nonzeros are few, a heap tells which is next, and the time does not depend on the size
/// of the matrix. Returns the rank at which to go on; v lists only the positions before it.
template <int Direction>
int Triangle::solve_while_sparse(Scattered& v, const std::vector<RoughVector>& lines) {
  using IsLater = std::conditional_t<(Direction > 0), std::greater<>, std::less<>>;
  const std::size_t few = order_.size() / 32;
  const int last = static_cast<int>(order_.size()) - 1;
  if (v.support.size() > few) {
    v.support.clear();
    return Direction > 0 ? 0 : last;
  }
  queue_.resize(v.support.size());
  std::ranges::transform(v.support, queue_.begin(), [&](Index at) { return ranks_[at]; });
  std::ranges::make_heap(queue_, IsLater());
  v.support.clear();
  for (int rank = -1; !queue_.empty();) {
    std::ranges::pop_heap(queue_, IsLater());
    const bool is_repeat = std::exchange(rank, queue_.back()) == queue_.back();
    queue_.pop_back();
    if (is_repeat) {
      continue;
    }
    const Index position = order_.begin()[rank];
    if (v.support.size() + queue_.size() + lines[position].size() > few) {
      return rank;
    }
    for (const RoughEntry& entry : lines[position]) {
      if (v[entry.index] == 0) {
        queue_.push_back(ranks_[entry.index]);
        std::ranges::push_heap(queue_, IsLater());
      }
    }
    if (settle(v, position, lines[position])) {
      v.support.push_back(position);
    }
  }
  return Direction > 0 ? last + 1 : -1;
}

/// Solves for one position, and tells whether that is a nonzero.
inline bool Triangle::settle(Scattered& v, Index position, const RoughVector& line) const {
  double& value = v.values[position];
  if (is_negligible(value)) {
    value = 0;
    return false;
  }
  subtract_multiple(v.values, value *= reciprocals_[position], line);
  return true;
}

void Triangle::replace(Index position, double reciprocal, const Gathered& column) {
  remove_line(position, columns_, rows_);
  remove_line(position, rows_, columns_);
  columns_[position].reserve(column.size());
  for (const auto& [row, value] : column) {
    if (row != position) {
      columns_[position].push_back({row, value});
      rows_[row].push_back({position, value});
    }
  }
  reciprocals_[position] = reciprocal;
  order_.begin()[std::exchange(ranks_[position], static_cast<int>(order_.size()))] = no_index;
  order_.push_back(position);
}

RoughInverse::RoughInverse(Factors<double> factors)
    : lower_(reversed_lower(factors)), upper_(std::move(factors.upper)) {}

void RoughInverse::solve_column(Scattered& v, bool enters) {
  lower_.solve_column(v);
  for (const Eta<double>& operation : row_operations_) {
    double sum = 0;
    for (const auto& [position, value] : operation.others) {
      sum += value * v[position];
    }
    if (sum != 0) {
      v.add(operation.position, sum);
    }
  }
  if (enters) {
    spike_.assign(v);
  }
  upper_.solve_column(v);
}

void RoughInverse::solve_row(Scattered& v, bool leaves) {
  upper_.solve_row(v);
  if (leaves) {
    row_of_inverse_.assign(v);
  }
  for (std::size_t k = row_operations_.size(); k-- > 0;) {
    if (const double factor = v[row_operations_[k].position]; !is_negligible(factor)) {
      v.add_multiple(factor, row_operations_[k].others);
    }
  }
  lower_.solve_row(v);
}

/// The leaving row of U⁻¹ tells which sum of U's later rows clears that row of U. The determinant
/// is multiplied by the pivot, which gives the new diagonal entry.
void RoughInverse::exchange(Index position, double pivot) {
  const double reciprocal = upper_.reciprocal(position);
  Eta<double>& operation = row_operations_.emplace_back(Eta<double>{position, 1});
  operation.others.reserve(row_of_inverse_.size());
  for (const auto& [row, value] : row_of_inverse_) {
    if (row != position) {
      operation.others.push_back({row, value / reciprocal});
    }
  }
  upper_.replace(position, reciprocal / pivot, spike_);
  update_size_ += spike_.size() + operation.others.size();
  update_effort_ += update_size_;
}

bool RoughInverse::is_worn() const {
  constexpr std::size_t most_exchanges = 400;  // Rounding errors gather too.
  constexpr std::size_t price_of_an_entry = 50;
  return exchanges() >= most_exchanges ||
         update_effort_ > price_of_an_entry * (lower_.first_size() + upper_.first_size() + 100);
}

}  // namespace aliquot::detail
