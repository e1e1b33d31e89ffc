// In a convex equilibrium, an agent who pays for one of two equally funded alternatives approves
// just one of the two.

#include "statements/definition/definition.hpp"
#include "statements/definition/grid.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

/// Counts the ties between an alternative that an agent pays for and another, by whether she
/// approves just one of the two.
void count_ties(const Game& game, const Profile& profile, Sides& approves_one) {
  const Distribution outcome = sum_of_strategies(game, profile);
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    const Vector values = values_of(game, agent);
    for (const aliquot::Entry& paid : profile.strategy(agent)) {
      const Index x = paid.alternative;
      for (Index y = 0; y < outcome.size(); ++y) {
        if (y != x && outcome[y] == outcome[x]) {
          approves_one.add(values[x].is_zero() != values[y].is_zero());
        }
      }
    }
  }
}

}  // namespace

std::string corollary_6_5(Trial& trial) {
  const Family family(trial, {4, 3, 1}, {4, 4, 1, 3}, 10);
  Sides in_equilibria;
  Sides elsewhere;
  family.for_each([&](const Game& game) {
    for (const Profile& profile : grid_profiles(game, 1)) {
      const bool is_equilibrium = is_equilibrium_by_definition(game, Model::convex, profile);
      count_ties(game, profile, is_equilibrium ? in_equilibria : elsewhere);
      in_case([&] { return text(game, profile); },
              [&] { expect(in_equilibria.no == 0, "she approves just one side of a tie"); });
    }
  });
  expect(in_equilibria.yes > 0 && elsewhere.no > 0, "there are cases on both sides");
  return fmt::format(
      "checked on {}: over all their equilibria, an agent's alternative ties with another {} "
      "times, "
      "and she always approves just one of the two; in the other pure profiles that fails {} times",
      family.description(), in_equilibria.yes, elsewhere.no);
}

}  // namespace statements
