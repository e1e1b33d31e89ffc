// The equilibrium distributions of an l1 game need not form a convex set.

#include "statements/example_7_2.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"
#include "statements/theorem_7_5.hpp"

namespace statements {

std::string proposition_7_3(Trial& trial) {
  const ThreePeaks example = three_peaks();
  for (const Distribution& distribution : example.distributions) {
    trial.certify_distribution(true, example.game, Model::l1, distribution);
  }
  const aliquot::Decomposition refusal = decompose(example.game, Model::l1, example.midpoint);
  trial.certify("not-decomposable", example.game, Model::l1, example.midpoint, refusal);
  const aliquot::LinearProgram program = l1_payment_program(example.game, example.midpoint);
  trial.certify("lp-infeasible", program, solve_lp(program));

  const auto& shortfall = std::get<aliquot::Shortfall>(refusal.answer);
  return fmt::format(
      "proved by certificate: at the midpoint {} of two equilibrium distributions, {} alternatives "
      "need {}, and the agents who may pay for them hold {}; the paper's linear program for that "
      "midpoint is infeasible too",
      text(example.midpoint), shortfall.alternatives.size(), shortfall.needed.to_string(),
      shortfall.available.to_string());
}

}  // namespace statements
