#include "aliquot/models/leontief/leximin.hpp"

#include <algorithm>

#include "aliquot/base/error.hpp"
#include "aliquot/lp/solve.hpp"
#include "aliquot/models/payment_program.hpp"

namespace aliquot::detail {

Profile leximin_equilibrium(const Game& game, bool guess, Meter& meter) {
  const Lists& approved = game.detail().values.columns;
  LinearProgram program = payment_program(game, approved, "market");
  const Index least = size_of(program.variables);
  program.variables.push_back({.cost = 1});
  program.sense = LinearProgram::Sense::maximize;
  std::vector<Index> free;
  for (Index x = 0; x < game.alternative_count(); ++x) {
    if (!program.constraints[x].terms.empty()) {
      program.constraints[x].terms.push_back({least, -1});
      program.constraints[x].lower = 0;
      free.push_back(x);
    }
  }
  while (true) {
    const LpResult result = solve_lp(program, guess, meter);
    ensure(result.outcome == LpOutcome::optimal, "the last optimum is still feasible");
    const auto cannot_rise =
        std::partition(free.begin(), free.end(), [&](Index x) { return result.dual[x].is_zero(); });
    for (auto x = cannot_rise; x != free.end(); ++x) {
      program.constraints[*x].terms.pop_back();
      program.constraints[*x].lower = result.objective;
    }
    free.erase(cannot_rise, free.end());
    if (free.empty()) {
      return profile_from_payments(game, approved, result.primal);
    }
  }
}

}  // namespace aliquot::detail
