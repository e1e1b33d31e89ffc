#include "aliquot/lp/standard_form.hpp"

#include "aliquot/base/control.hpp"

namespace aliquot::detail {

StandardForm::StandardForm(const LinearProgram& program)
    : first_slack(size_of(program.variables)),
      sign(program.sense == LinearProgram::Sense::minimize ? 1 : -1),
      columns(program.variables.size() + program.constraints.size()) {
  costs.reserve(columns.size());
  lower.reserve(columns.size());
  upper.reserve(columns.size());
  std::vector<Index> counts(columns.size());
  for (const LinearProgram::Constraint& constraint : program.constraints) {
    for (const LinearProgram::Term& term : constraint.terms) {
      ++counts[term.variable];
    }
  }
  for (const LinearProgram::Variable& variable : program.variables) {
    columns[costs.size()].reserve(counts[costs.size()]);
    costs.push_back(sign > 0 ? variable.cost : -variable.cost);
    lower.push_back(variable.lower);
    upper.push_back(variable.upper);
  }
  const auto opposite = [](const std::optional<Rational>& side) {
    return side ? std::optional(-*side) : std::nullopt;
  };
  for (const LinearProgram::Constraint& constraint : program.constraints) {
    SparseVector& row = rows.emplace_back();
    row.reserve(constraint.terms.size() + 1);
    for (const auto& [variable, coefficient] : constraint.terms) {
      if (!coefficient.is_zero()) {
        row.push_back({variable, coefficient});
      }
    }
    row.push_back({size_of(costs), 1});
    for (const auto& [variable, value] : row) {
      columns[variable].push_back({size_of(rows) - 1, value});
    }
    costs.emplace_back();
    lower.push_back(opposite(constraint.upper));
    upper.push_back(opposite(constraint.lower));
    spend(row.size());
  }
}

Rational StandardForm::resting_value(Index variable, Status status) const {
  return status == Status::at_upper ? upper[variable].value_or(lower[variable].value_or(0))
                                    : lower[variable].value_or(upper[variable].value_or(0));
}

}  // namespace aliquot::detail
