#include "aliquot/lp/solve.hpp"

#include <algorithm>
#include <array>
#include <utility>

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

}  // namespace

std::string_view name_of(LpOutcome outcome) {
  constexpr std::array names{"optimal", "infeasible", "unbounded"};
  return names.at(static_cast<std::size_t>(outcome));
}

LpResult detail::solve_lp(const LinearProgram& program, bool guess, Meter& meter) {
  require_well_formed(program);
  if (has_crossed_bounds(program)) {
    return {.outcome = LpOutcome::infeasible,
            .dual = std::vector<Rational>(program.constraints.size()),
            .work = meter.work};
  }
  Simplex simplex(program, meter);
  if (guess) {
    simplex.start_from(guess_basis(program, meter));
  }
  LpResult result = std::move(simplex).solve();
  result.work = meter.work;
  return result;
}

LpResult solve_lp(const LinearProgram& program, const LpOptions& options) {
  detail::Meter meter(options.control);
  return detail::solve_lp(program, options.guess, meter);
}

}  // namespace aliquot
