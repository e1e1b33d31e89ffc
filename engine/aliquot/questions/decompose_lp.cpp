#include "aliquot/questions/decompose_lp.hpp"

#include <algorithm>

#include "aliquot/base/error.hpp"
#include "aliquot/lp/solve.hpp"
#include "aliquot/models/payable.hpp"
#include "aliquot/models/payment_program.hpp"

namespace aliquot::detail {

std::variant<Profile, Shortfall> decompose_by_lp(const Game& game, Model model,
                                                 const Distribution& distribution, bool guess,
                                                 Meter& meter) {
  if (game.has_caps()) {
    throw InputError("the lp method cannot use caps; use --method flow");
  }
  const Payable payable = payable_at(game, model, distribution);
  LinearProgram program = payment_program(game, payable.alternatives, "flow");
  for (Index x = 0; x < game.alternative_count(); ++x) {
    program.constraints[x].lower = distribution[x] * game.detail().total_money;
    program.constraints[x].upper = program.constraints[x].lower;
  }
  const LpResult result = solve_lp(program, guess, meter);
  if (result.outcome == LpOutcome::optimal) {
    return profile_from_payments(game, payable.alternatives, result.primal);
  }

  // Farkas multipliers price the alternatives so that they cost more than agents can pay at their
  // highest prices. Slicing both sides by price shows a threshold above which that is so as well.
  const std::vector<Index> ranks = falling_ranks(std::span(result.dual).first(distribution.size()));
  const Lists tiers = Lists::by_key(ranks, std::ranges::max(ranks) + 1);
  std::vector<Index> dearest;
  for (Index tier = 0; tier < tiers.size(); ++tier) {
    std::ranges::copy_if(tiers[tier], std::back_inserter(dearest),
                         [&](Index x) { return !distribution[x].is_zero(); });
    Shortfall shortfall = balance_of(dearest, game, payable, distribution);
    if (shortfall.needed > shortfall.available) {
      return shortfall;
    }
  }
  invariant_broken("Farkas multipliers show a shortfall");
}

}  // namespace aliquot::detail
