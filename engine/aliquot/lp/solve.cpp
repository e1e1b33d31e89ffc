#include "aliquot/lp/solve.hpp"

#include <algorithm>
#include <array>

#include "aliquot/lp/simplex.hpp"

namespace aliquot {
namespace {

bool has_crossed_bounds(const LinearProgram& program) {
  const auto crossed = [](const auto& item) {
    return item.lower && item.upper && *item.lower > *item.upper;
  };
  return std::ranges::any_of(program.variables, crossed) ||
         std::ranges::any_of(program.constraints, crossed);
}

LpResult run_both_phases(const LinearProgram& program, detail::Simplex simplex) {
  if (!simplex.find_feasible_point()) {
    return {.outcome = LpOutcome::infeasible, .dual = simplex.multipliers()};
  }
  const Rational sign = program.sense == LinearProgram::Sense::minimize ? 1 : -1;
  std::vector<Rational> costs;
  costs.reserve(program.variables.size());
  for (const LinearProgram::Variable& variable : program.variables) {
    costs.push_back(sign * variable.cost);
  }
  if (auto ray = simplex.minimize(std::move(costs))) {
    return {.outcome = LpOutcome::unbounded, .primal = simplex.point(), .ray = std::move(*ray)};
  }
  LpResult result{
      .objective = program.offset, .primal = simplex.point(), .dual = simplex.multipliers()};
  for (std::size_t k = 0; k < result.primal.size(); ++k) {
    result.objective += program.variables[k].cost * result.primal[k];
  }
  for (Rational& price : result.dual) {
    price *= sign;
  }
  return result;
}

}  // namespace

std::string_view name_of(LpOutcome outcome) {
  constexpr std::array names{"optimal", "infeasible", "unbounded"};
  return names.at(static_cast<std::size_t>(outcome));
}

LpResult detail::solve_lp(const LinearProgram& program, Meter& meter, PivotRule rule) {
  require_well_formed(program);
  LpResult result = has_crossed_bounds(program)
                        ? LpResult{.outcome = LpOutcome::infeasible,
                                   .dual = std::vector<Rational>(program.constraints.size())}
                        : run_both_phases(program, Simplex(program, meter, rule));
  result.work = meter.work;
  return result;
}

LpResult solve_lp(const LinearProgram& program, const LpOptions& options) {
  detail::Meter meter(options.control);
  return detail::solve_lp(program, meter);
}

}  // namespace aliquot
