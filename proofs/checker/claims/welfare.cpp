// The best and the worst equilibrium. In the linear model a profile is an equilibrium exactly if
// each agent pays only for alternatives that she values most, whatever the others do. Welfare is
// linear in the payments, so it is greatest when each gives her share to the one of those that is
// worth most to all, and least when to the one that is worth least.
#include <algorithm>

#include "checker/claims/equilibrium.hpp"
#include "checker/refusal.hpp"

namespace checker {

Rational require_extreme_welfare(Extreme extreme, const Game& game,
                                 const std::vector<Rational>& distribution) {
  const auto falls_short = [&](const Fraction& a, const Fraction& b) {
    return extreme == Extreme::greatest ? a < b : b < a;
  };
  std::vector<Fraction> worth(distribution.size());  // Of a unit of money, to all agents together.
  for (const Entry& entry : game.entries) {
    for (const auto& [x, value] : entry.values) worth[x].add(value, entry.count);
  }
  std::vector<Fraction> weights(distribution.size());  // Of those who pay for each, at the extreme.
  for (const Entry& entry : game.entries) {
    const auto yields_to = [&](const Term& a, const Term& b) {
      if (a.amount != b.amount) return less(a.amount, b.amount);
      return falls_short(worth[a.alternative], worth[b.alternative]);
    };
    const Term& chosen = *std::max_element(entry.values.begin(), entry.values.end(), yields_to);
    weights[chosen.alternative].add(entry.weight, entry.count);
  }

  Fraction reached;
  Fraction bound;
  for (std::size_t x = 0; x < distribution.size(); ++x) {
    const Rational rate = worth[x].reduced();
    reached.add(rate * distribution[x]);
    bound.add(rate * weights[x].reduced() / game.total_weight);
  }
  if (falls_short(reached, bound)) {
    reject("the welfare is " + show(reached.reduced()) + ", but another equilibrium has " +
           show(bound.reduced()));
  }
  return reached.reduced();
}

std::string prove_greatest_welfare(const Game& game, const std::vector<Rational>& distribution) {
  if (game.has_caps()) reject("--welfare applies only to a game without caps");
  for (const Entry& entry : game.entries) {
    if (entry.model == Model::linear) continue;
    reject("--welfare applies only to the linear model, not to " + quote(model_name(*entry.model)));
  }
  return "no equilibrium has a greater welfare than its " +
         show(require_extreme_welfare(Extreme::greatest, game, distribution));
}

}  // namespace checker
