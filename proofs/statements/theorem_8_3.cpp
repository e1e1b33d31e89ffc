// A weighted game can be solved in pseudo-polynomial time, by solving its cloned game. The proof
// cites Lemma 8.2, which fails for convex utilities; the greedy method's equilibrium survives.

#include <vector>

#include "statements/definition/definition.hpp"
#include "statements/harness/clones.hpp"
#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

/// Equal agents again, as in the cloned game, but held as one group for each original agent.
Game with_counts_for_weights(const Game& game) {
  std::vector<aliquot::Group> groups;
  groups.reserve(game.group_count());
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    groups.push_back({game.values(agent), floor(game.weight(agent)).to_int64().value()});
  }
  return {game.alternatives(), groups};
}

}  // namespace

std::string theorem_8_3(Trial& trial) {
  const Family family(trial, {2, 2, 2, 3}, {5, 4, 5, 7}, 15);
  int games = 0;
  family.for_each([&](const Game& game) {
    const Game clones = checked_clones(game);
    const bool certified = is_spot_checked(++games);
    for (const Model model : aliquot::all_models) {
      checked_solution(game, model);
      checked_solution(with_counts_for_weights(game), model);
      const Profile merged = merged_profile(game, clones, checked_solution(clones, model).profile);
      in_case(
          [&] { return fmt::format("{} in the {} model", text(game, merged), to_string(model)); },
          [&] {
            expect(is_equilibrium_by_definition(game, model, merged),
                   "the sum of the clones' solution is an equilibrium");
          });
      if (certified) {
        trial.certify_profile(true, game, model, merged);
      }
    }
  });
  return fmt::format(
      "checked on {}: in all six models, solving the cloned game and summing gives an equilibrium, "
      "as does solving with weights or counts directly. For convex utilities this rests on the "
      "greedy method, not on the lemma that the proof cites. Running time is not tested",
      family.description());
}

}  // namespace statements
