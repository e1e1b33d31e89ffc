// Strictly concave utilities have the equilibria of Leontief utilities with values 0 and 1.

#include "statements/definition/definition.hpp"
#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

/// The concave model takes any positive value as an approval. The Leontief one needs it to be 1.
Game with_binary_values(const Game& game) {
  Matrix approvals;
  Vector weights;
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    for (Rational& value : approvals.emplace_back(values_of(game, agent))) {
      value = value.sign();
    }
    weights.push_back(game.weight(agent));
  }
  return game_of(approvals, weights);
}

}  // namespace

std::string theorem_6_2(Trial& trial) {
  const Family family(trial, {3, 3, 1}, {5, 4, 3, 3}, 10);
  Sides equilibria;
  family.for_each([&](const Game& game) {
    const Game binary = with_binary_values(game);
    for_each_profile(trial, game, Model::concave, [&](const Profile& profile) {
      const bool truth = is_equilibrium_by_definition(game, Model::concave, profile);
      expect(is_equilibrium_by_definition(binary, Model::leontief, profile) == truth,
             "the two models have the same equilibria");
      expect(verify(game, Model::concave, profile).has_value() != truth,
             "verify agrees with the definition");
      if (is_spot_checked(equilibria.add(truth))) {
        trial.certify_profile(truth, game, Model::concave, profile);
        trial.certify_profile(truth, binary, Model::leontief, profile);
      }
    });
  });
  equilibria.expect_both();
  return fmt::format(
      "checked on {}: best responses for g(t) = t - t^2/4 and for Leontief utilities, with each "
      "positive value taken as 1, agree on {} equilibria and {} other profiles",
      family.description(), equilibria.yes, equilibria.no);
}

}  // namespace statements
