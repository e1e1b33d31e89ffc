#include "aliquot/lp/tableau.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/base/error.hpp"

namespace aliquot::detail {

Tableau::Tableau(const StandardForm& form, Meter& meter)
    : meter_(meter),
      form_(form),
      positions_(form.columns.size(), no_index),
      by_position_(form.rows.size()),
      by_variable_(form.columns.size()) {
  for (Index row = 0; row < size_of(form.rows); ++row) {
    basis_.push_back(form.first_slack + row);
    positions_[basis_.back()] = row;
  }
}

SparseVector Tableau::combine_columns(const SparseVector& weights) {
  for (const auto& [variable, weight] : weights) {
    for (const auto& [row, value] : form_.columns[variable]) {
      by_position_[row] += weight * value;
    }
  }
  solve_forward(etas_, by_position_);
  SparseVector column;
  for (Index position = 0; position < size_of(basis_); ++position) {
    if (!by_position_[position].is_zero()) {
      column.push_back({basis_[position], std::exchange(by_position_[position], {})});
      meter_.saw_bits(column.back().value.bits());
    }
  }
  return column;
}

SparseVector Tableau::combine_rows(const SparseVector& weights) {
  for (const auto& [variable, weight] : weights) {
    by_position_[positions_[variable]] = weight;
  }
  solve_backward(etas_, by_position_);
  std::vector<Index> touched;
  for (Index row = 0; row < size_of(basis_); ++row) {
    if (by_position_[row].is_zero()) {
      continue;
    }
    const Rational multiplier = std::exchange(by_position_[row], {});
    for (const auto& [variable, value] : form_.rows[row]) {
      if (!is_basic(variable)) {
        if (by_variable_[variable].is_zero()) {
          touched.push_back(variable);
        }
        by_variable_[variable] += multiplier * value;
      }
    }
  }
  SparseVector sum;
  sum.reserve(touched.size());
  for (const Index variable : touched) {
    if (!by_variable_[variable].is_zero()) {
      sum.push_back({variable, std::exchange(by_variable_[variable], {})});
    }
  }
  return sum;
}

/// Every later solve pays for the new eta. Once those payments add up to about the price of a
/// factorization, we buy one.
void Tableau::exchange(Index entering, Index leaving, SparseVector column) {
  const Index position = positions_[leaving];
  Eta<Rational> eta{position, 1};
  eta.others.reserve(column.size() - 1);
  for (Nonzero& entry : column) {
    if (entry.index == leaving) {
      eta.reciprocal = 1 / entry.value;
    } else {
      eta.others.push_back({positions_[entry.index], std::move(entry.value)});
    }
  }
  etas_.push_back(std::move(eta));
  basis_[position] = entering;
  positions_[entering] = position;
  positions_[leaving] = no_index;

  update_size_ += column.size();
  update_effort_ += update_size_;
  if (update_effort_ > 4 * (factor_size_ + basis_.size())) {
    ensure(install(basis_), "an exchange keeps the basis nonsingular");
  }
}

bool Tableau::install(const std::vector<Index>& variables) {
  std::vector<SparseVector> matrix;
  matrix.reserve(variables.size());
  for (const Index variable : variables) {
    matrix.push_back(form_.columns[variable]);
  }
  Factors<Rational> factors = factorize(std::move(matrix));
  if (factors.is_singular()) {
    return false;
  }
  std::vector<Index> basis(variables.size());
  std::ranges::fill(positions_, no_index);
  for (Index k = 0; k < size_of(variables); ++k) {
    basis[factors.positions[k]] = variables[k];
    positions_[variables[k]] = factors.positions[k];
  }
  basis_ = std::move(basis);
  etas_ = factors.take_etas();
  factor_size_ = update_size_ = update_effort_ = 0;
  for (const Eta<Rational>& eta : etas_) {
    factor_size_ += 1 + eta.others.size();
  }
  return true;
}

}  // namespace aliquot::detail
