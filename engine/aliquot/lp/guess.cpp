#include "aliquot/lp/guess.hpp"

#include <cmath>
#include <cstdint>
#include <utility>

#include "aliquot/lp/crash.hpp"
#include "aliquot/lp/presolve.hpp"
#include "aliquot/lp/rough_dual.hpp"
#include "aliquot/lp/rough_primal.hpp"

namespace aliquot::detail {
namespace {

void restore_program(RoughBasis& basis) {
  basis.costs = basis.program.costs;
  basis.set_bounds(basis.program.lower, basis.program.upper);
}

/// Phase 1 of the dual method. With every finite bound at 0 and every missing one at ±1, the
/// objective is minus the sum of the dual infeasibilities. Free variables get more room, so that
/// they enter the basis.
void seek_dual_feasibility(RoughBasis& basis, Meter& meter) {
  basis.compute_reduced_costs();
  std::vector<double> lower;
  std::vector<double> upper;
  bool is_needed = false;
  for (Index k = 0; k < size_of(basis.costs); ++k) {
    const bool has_lower = std::isfinite(basis.lower[k]);
    const bool has_upper = std::isfinite(basis.upper[k]);
    const double room = has_lower || has_upper ? 1 : 1000;
    is_needed = is_needed || (!(has_lower && has_upper) && basis.gain(k) > basis.cost_tolerance);
    lower.push_back(has_lower ? 0 : -room);
    upper.push_back(has_upper ? 0 : room);
  }
  if (is_needed) {
    basis.set_bounds(std::move(lower), std::move(upper));
    run_dual_simplex(basis, meter);
  }
}

}  // namespace

std::vector<Status> first_basis(const RoughProgram& program, Meter& meter) {
  const Presolve presolve(program);
  RoughBasis basis(presolve.smaller(), crash_basis(presolve.smaller()));
  seek_dual_feasibility(basis, meter);
  guess_basis(basis, meter);
  return presolve.restore(basis.statuses, basis.reduced_costs);
}

/// Each method ends at the optimum of a program that it has changed a little, and the other undoes
/// the change. They seldom need a second turn.
LpGuess guess_basis(RoughBasis& basis, Meter& meter) {
  constexpr int most_turns = 3;
  Index culprit = no_index;
  for (int turn = 0; turn < most_turns && culprit == no_index; ++turn) {
    restore_program(basis);
    culprit = run_dual_simplex(basis, meter);
    const std::uint64_t between = meter.work.pivots;
    if (culprit == no_index) {
      restore_program(basis);
      culprit = run_primal_simplex(basis, meter);
    }
    if (meter.work.pivots == between) {
      break;
    }
  }
  return {basis.statuses, culprit};
}

}  // namespace aliquot::detail
