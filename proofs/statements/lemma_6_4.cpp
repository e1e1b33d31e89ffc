// Strictly convex utilities: the equilibria are the profiles in which each agent pays just for the
// one most funded alternative that she approves. It is stated for equal weights, and needs them.

#include "statements/lemma_6_4.hpp"

#include <algorithm>
#include <optional>

#include "statements/definition/definition.hpp"
#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

/// By how much her one approved alternative leads the others that she approves; 1 if there is no
/// other. Nothing unless she spends her whole share on one that she approves.
std::optional<Rational> lead_of(const Position& agent) {
  const auto chosen = std::ranges::find(agent.strategy, agent.share);
  const auto x = static_cast<Index>(chosen - agent.strategy.begin());
  if (chosen == agent.strategy.end() || agent.values[x].is_zero()) {
    return std::nullopt;
  }
  Rational lead = 1;
  for (Index y = 0; y < agent.values.size(); ++y) {
    if (y != x && !agent.values[y].is_zero()) {
      lead = std::min(lead, agent.outcome[x] - agent.outcome[y]);
    }
  }
  return lead;
}

bool leads_at_all(const Position& agent) { return lead_of(agent).value_or(0) > 0; }

std::string refute_for_weights(Trial& trial) {
  const Game game = game_of({{1, 1}, {0, 1}}, {2, 1});
  const Profile profile = profile_of(game, {{game.share(0), 0}, {0, game.share(1)}});
  expect(all_agents_meet(leads_at_all, game, profile) &&
             !is_equilibrium_by_definition(game, Model::convex, profile),
         "the counterexample meets the printed condition, and is no equilibrium");
  trial.certify_profile(false, game, Model::convex, profile);
  return fmt::format("with {}, {} meets it and is no equilibrium", text(game), text(game, profile));
}

}  // namespace

bool leads_by_her_share(const Position& agent) { return lead_of(agent).value_or(0) >= agent.share; }

std::string lemma_6_4(Trial& trial) {
  const Family equal(trial, {3, 3, 1}, {5, 4, 1}, 10);
  const std::string printed = compare_condition(trial, equal, Model::convex, leads_at_all);
  const std::string counterexample = refute_for_weights(trial);
  const Family weighted(trial, {2, 3, 1, 3}, {5, 4, 1, 5}, 10);
  const std::string general = compare_condition(trial, weighted, Model::convex, leads_by_her_share);
  return fmt::format(
      "checked on {}: the condition agrees with best responses for g(t) = t^2 on {}. It is stated "
      "for equal weights, and needs them: {}. On {}, a lead of at least her share agrees on {}",
      equal.description(), printed, counterexample, weighted.description(), general);
}

}  // namespace statements
