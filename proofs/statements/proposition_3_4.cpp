// Every equilibrium gives each agent at least what she can secure on her own.

#include <algorithm>
#include <vector>

#include "statements/definition/definition.hpp"
#include "statements/definition/grid.hpp"
#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

/// The most that a strategy in sixths of her share secures: a lower bound on her fair share.
Rational secured_in_sixths(const Game& game, Model model, Index agent) {
  Vector secured;
  for (const Vector& strategy : grid(game.alternative_count(), 6, game.share(agent))) {
    secured.push_back(secured_utility(game, model, agent, strategy));
  }
  return std::ranges::max(secured);
}

/// A fair share that is too low would pass unnoticed. For the two irrational utilities, which are
/// concave, the others do their worst by all paying for one alternative.
void expect_halves_secure_no_more(const Game& game, Model model, Index agent,
                                  const Rational& fair) {
  for (const Vector& strategy : grid(game.alternative_count(), 2, game.share(agent))) {
    Vector utilities;
    for (Index x = 0; x < strategy.size(); ++x) {
      Distribution outcome = strategy;
      outcome[x] += 1 - game.share(agent);
      utilities.push_back(utility(game, model, agent, outcome).lower);
    }
    expect(std::ranges::min(utilities) <= fair, "no strategy secures more than the fair share");
  }
}

/// Bounds that lie far apart would let any comparison pass. Those on a Cobb-Douglas fair share
/// start from strategies that floating point proposes, so they are wider than all others.
constexpr unsigned closeness = 88;
constexpr unsigned saddle_closeness = 44;

aliquot::Enclosure narrow(aliquot::Enclosure bounds, unsigned bits) {
  expect(bounds.lower <= bounds.upper &&
             (bounds.upper - bounds.lower) * (aliquot::Integer(1) << bits) <= 1,
         "the bounds on an irrational value are close together");
  return bounds;
}

/// The engine's utility is compared with the engine's fair share, and the definition's utility
/// with what a search secures. Where both have the same g, they are compared with each other too.
void check_fair_share(const Game& game, Model model, Index agent,
                      const std::vector<Distribution>& outcomes, Sides& above) {
  const aliquot::Enclosure fair = narrow(
      fair_share(game, model, agent), model == Model::cobb_douglas ? saddle_closeness : closeness);
  for (const Distribution& outcome : outcomes) {
    const aliquot::Enclosure own = narrow(utility(game, model, agent, outcome), closeness);
    expect(own.upper >= fair.lower, "an equilibrium gives her the fair share");
    above.add(own.lower > fair.upper);
  }
  const bool same_g = model != Model::cobb_douglas && model != Model::concave;
  if (!same_g) {
    expect_halves_secure_no_more(game, model, agent, fair.upper);
  }
  const Rational secured = secured_in_sixths(game, model, agent);
  expect(!same_g || secured <= fair.upper, "no strategy secures more than the fair share");
  for (const Distribution& outcome : outcomes) {
    const Rational own = utility_by_definition(game, model, agent, outcome);
    expect(own >= secured, "no strategy secures more than an equilibrium gives");
    expect(!same_g || own == utility(game, model, agent, outcome).lower,
           "the engine's utility is that of the definition");
  }
}

}  // namespace

std::string proposition_3_4(Trial& trial) {
  const Family family(trial, {2, 2, 2}, {3, 4, 4, 3}, 4);
  Sides above;
  family.for_each([&](const Game& game) {
    for (const Model model : aliquot::all_models) {
      checked_solution(game, model);  // It is among the profiles, so one at least is counted.
      std::vector<Distribution> outcomes;
      for_each_profile(trial, game, model, [&](const Profile& profile) {
        if (is_equilibrium_by_definition(game, model, profile)) {
          outcomes.push_back(sum_of_strategies(game, profile));
        }
      });
      for (Index agent = 0; agent < game.group_count(); ++agent) {
        in_case(
            [&] { return fmt::format("agent {} in the {} model", agent + 1, to_string(model)); },
            [&] { check_fair_share(game, model, agent, outcomes, above); });
      }
    }
  });
  above.expect_both();
  return fmt::format(
      "checked on {}: in the equilibria of all six models, an agent has more than her fair share "
      "{} times and just that {} times, never less. Irrational values are enclosed to 2^-{}, and "
      "Cobb-Douglas fair shares to 2^-{}",
      family.description(), above.yes, above.no, closeness, saddle_closeness);
}

}  // namespace statements
