#include "aliquot/lp/tableau.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/base/error.hpp"

namespace aliquot::detail {

Tableau::Tableau(const LinearProgram& program, Meter& meter)
    : meter_(meter),
      columns_(program.variables.size() + program.constraints.size()),
      rows_(program.constraints.size()),
      positions_(columns_.size(), no_index),
      by_position_(rows_.size()),
      by_variable_(columns_.size()) {
  for (Index row = 0; row < size_of(rows_); ++row) {
    const auto add = [&](Index variable, const Rational& value) {
      rows_[row].push_back({variable, value});
      columns_[variable].push_back({row, value});
      meter_.saw_bits(value.bits());
    };
    for (const auto& [variable, coefficient] : program.constraints[row].terms) {
      if (!coefficient.is_zero()) {
        add(variable, coefficient);
      }
    }
    const Index slack = size_of(program.variables) + row;
    add(slack, 1);
    basis_.push_back(slack);
    positions_[slack] = row;
  }
}

SparseVector Tableau::combine_columns(const SparseVector& weights) {
  for (const auto& [variable, weight] : weights) {
    for (const auto& [row, value] : columns_[variable]) {
      by_position_[row] += weight * value;
    }
  }
  solve_forward();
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
  solve_backward();
  std::vector<Index> touched;
  for (Index row = 0; row < size_of(rows_); ++row) {
    if (by_position_[row].is_zero()) {
      continue;
    }
    const Rational multiplier = std::exchange(by_position_[row], {});
    for (const auto& [variable, value] : rows_[row]) {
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
  Eta eta{position, 1};
  eta.others.reserve(column.size() - 1);
  for (Nonzero& entry : column) {
    if (entry.index == leaving) {
      eta.pivot = std::move(entry.value);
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

/// Replaces the scratch vector v by B⁻¹v.
void Tableau::solve_forward() {
  for (const Eta& eta : etas_) {
    Rational& solved = by_position_[eta.position];
    if (solved.is_zero()) {
      continue;
    }
    if (eta.pivot != 1) {
      solved /= eta.pivot;
    }
    for (const auto& [position, value] : eta.others) {
      subtract_product(by_position_[position], value, solved);
    }
  }
}

/// Replaces the scratch vector v by vB⁻¹.
void Tableau::solve_backward() {
  for (std::size_t k = etas_.size(); k-- > 0;) {
    const Eta& eta = etas_[k];
    Rational& solved = by_position_[eta.position];
    for (const auto& [position, value] : eta.others) {
      subtract_product(solved, value, by_position_[position]);
    }
    if (!solved.is_zero() && eta.pivot != 1) {
      solved /= eta.pivot;
    }
  }
}

bool Tableau::install(const std::vector<Index>& variables) {
  std::vector<SparseVector> matrix;
  matrix.reserve(variables.size());
  for (const Index variable : variables) {
    matrix.push_back(columns_[variable]);
  }
  std::optional<Factors> factors = factorize(std::move(matrix), meter_);
  if (!factors) {
    return false;
  }
  std::vector<Index> basis(variables.size());
  std::ranges::fill(positions_, no_index);
  for (Index k = 0; k < size_of(variables); ++k) {
    basis[factors->positions[k]] = variables[k];
    positions_[variables[k]] = factors->positions[k];
  }
  basis_ = std::move(basis);
  etas_ = std::move(factors->etas);
  factor_size_ = update_size_ = update_effort_ = 0;
  for (const Eta& eta : etas_) {
    factor_size_ += 1 + eta.others.size();
  }
  return true;
}

}  // namespace aliquot::detail
