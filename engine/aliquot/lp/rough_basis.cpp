#include "aliquot/lp/rough_basis.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "aliquot/base/error.hpp"

namespace aliquot::detail {
namespace {

double tolerance_for(const std::vector<double>& solved) {
  double tolerance = 1e-9;
  for (const double number : solved) {
    tolerance = std::max(tolerance, 1e-14 * std::abs(number));
  }
  return tolerance;
}

}  // namespace

RoughBasis::RoughBasis(const RoughProgram& rough, std::vector<Status> start)
    : program(rough),
      costs(rough.costs),
      lower(rough.lower),
      upper(rough.upper),
      statuses(std::move(start)),
      values(costs.size()),
      reduced_costs(costs.size()),
      weights(costs.size(), 1),
      mobility_(costs.size()),
      by_variable_(costs.size()) {
  for (Index k = 0; k < size_of(costs); ++k) {
    statuses[k] == Status::basic ? basis.push_back(k) : rest(k, statuses[k]);
  }
  ensure(basis.size() == rough.rows.size(), "a basis has a variable for each row");
  factorize();
}

void RoughBasis::rest(Index k, Status status) {
  mobility_[k] = lower[k] < upper[k] ? 1 : 0;
  if (std::isfinite(upper[k]) && (status == Status::at_upper || !std::isfinite(lower[k]))) {
    statuses[k] = Status::at_upper;
    values[k] = upper[k];
  } else {
    statuses[k] = std::isfinite(lower[k]) ? Status::at_lower : Status::at_zero;
    values[k] = std::isfinite(lower[k]) ? lower[k] : 0;
  }
}

void RoughBasis::set_bounds(std::vector<double> new_lower, std::vector<double> new_upper) {
  lower = std::move(new_lower);
  upper = std::move(new_upper);
  for (Index k = 0; k < size_of(values); ++k) {
    if (statuses[k] != Status::basic) {
      rest(k, statuses[k]);
    }
  }
}

double RoughBasis::gain(Index k) const {
  if (mobility_[k] == 0) {
    return 0;
  }
  if (statuses[k] == Status::at_zero) {
    return std::abs(reduced_costs[k]);
  }
  return statuses[k] == Status::at_upper ? reduced_costs[k] : -reduced_costs[k];
}

void RoughBasis::factorize() {
  std::vector<RoughVector> matrix;
  matrix.reserve(basis.size());
  for (const Index k : basis) {
    matrix.push_back(program.columns[k]);
  }
  Factors<double> factors = detail::factorize(std::move(matrix));
  const std::vector<Index> variables = basis;
  std::iota(basis.begin(), basis.end(), program.first_slack());
  for (Index k = 0; k < size_of(variables); ++k) {
    if (factors.positions[k] == no_index) {
      rest(variables[k], Status::at_lower);
    } else {
      basis[factors.positions[k]] = variables[k];
    }
  }
  for (const Index k : basis) {
    statuses[k] = Status::basic;
    mobility_[k] = 0;
  }
  inverse = RoughInverse(std::move(factors));
}

void RoughBasis::compute_values() {
  by_position_.reset(basis.size());
  for (Index k = 0; k < size_of(values); ++k) {
    if (statuses[k] != Status::basic && values[k] != 0) {
      by_position_.add_multiple(-values[k], program.columns[k]);
    }
  }
  inverse.solve_column(by_position_);
  for (Index position = 0; position < size_of(basis); ++position) {
    values[basis[position]] = by_position_[position];
  }
  value_tolerance = tolerance_for(values);
}

void RoughBasis::compute_reduced_costs() {
  by_position_.reset(basis.size());
  for (Index position = 0; position < size_of(basis); ++position) {
    by_position_.add(position, costs[basis[position]]);
  }
  inverse.solve_row(by_position_);
  reduced_costs = costs;
  for (const Index at : by_position_.support) {
    subtract_multiple(reduced_costs, by_position_[at], program.rows[at]);
  }
  cost_tolerance = tolerance_for(by_position_.values);
}

void RoughBasis::load_row(Index position) {
  multipliers.reset(basis.size());
  multipliers.add(position, 1);
  inverse.solve_row(multipliers, true);
  std::size_t touched = 0;
  for (const Index at : multipliers.support) {
    subtract_multiple(by_variable_, -multipliers[at], program.rows[at]);
    touched += program.rows[at].size();
  }
  row.reset(values.size());
  const auto gather = [&](Index k) {
    row.offer(k, std::exchange(by_variable_[k], 0) * mobility_[k]);
  };
  if (2 * touched > values.size()) {
    for (Index k = 0; k < size_of(values); ++k) {
      gather(k);
    }
  } else {
    for (const Index at : multipliers.support) {
      for (const RoughEntry& entry : program.rows[at]) {
        gather(entry.index);
      }
    }
  }
}

void RoughBasis::load_column(Index k) {
  column.reset(basis.size());
  column.add_multiple(1, program.columns[k]);
  inverse.solve_column(column, true);
}

bool RoughBasis::is_sound(Index position, Index entering) const {
  const double drift = inverse.exchanges() == 0 ? 1e-4 : 1e-7;
  return std::abs(row.find(entering) / column[position] - 1) < drift;
}

void RoughBasis::move(Index entering, double step) {
  values[entering] += step;
  for (const Index position : column.support) {
    values[basis[position]] -= step * column[position];
  }
}

void RoughBasis::exchange(Index position, Index entering, Status leaving_status) {
  const double dual_step = reduced_costs[entering] / row.find(entering);
  subtract_multiple(reduced_costs, dual_step, row);
  const Index leaving = std::exchange(basis[position], entering);
  reduced_costs[leaving] = -dual_step;
  statuses[entering] = Status::basic;
  mobility_[entering] = 0;
  rest(leaving, leaving_status);
  inverse.exchange(position, column[position]);
}

double RoughBasis::jitter() {
  return 1 + static_cast<double>(random_()) / std::minstd_rand::modulus;
}

}  // namespace aliquot::detail
