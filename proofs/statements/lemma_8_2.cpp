// An equilibrium of the cloned game, summed over each agent's clones, is one of the weighted game.
// That is false for convex utilities: an agent can move the money of all her clones at once.

#include <optional>
#include <tuple>
#include <utility>

#include "statements/definition/definition.hpp"
#include "statements/harness/clones.hpp"
#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/lemma_6_4.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

struct CloneCounterexample {
  Game game;
  Game clones;
  Profile profile;  ///< Of the clones.

  auto size() const {
    return std::tuple(clones.group_count(), game.group_count(), game.alternative_count());
  }
};

struct ConvexMerges {
  Sides surviving;
  std::optional<CloneCounterexample> smallest;
};

/// Merges every convex equilibrium of the cloned game.
void merge_convex_equilibria(const Game& game, ConvexMerges& merges) {
  const Game clones = checked_clones(game);
  for (const Profile& profile : convex_equilibria_by_search(clones)) {
    const Profile merged = merged_profile(game, clones, profile);
    const bool survives = is_equilibrium_by_definition(game, Model::convex, merged);
    in_case([&] { return text(clones, profile); },
            [&] {
              expect(all_agents_meet(leads_by_her_share, game, merged) == survives,
                     "the sum is an equilibrium exactly if each agent leads by her share");
            });
    merges.surviving.add(survives);
    if (!survives) {
      CloneCounterexample found{game, clones, profile};
      if (!merges.smallest || found.size() < merges.smallest->size()) {
        merges.smallest = std::move(found);
      }
    }
  }
}

/// Counts the profiles of the cloned game by whether they are equilibria.
void merge_in_other_models(Trial& trial, const Game& game, Sides& equilibria) {
  const Game clones = checked_clones(game);
  for (const Model model : aliquot::all_models) {
    if (model == Model::convex) {
      continue;
    }
    for_each_profile(trial, clones, model, [&](const Profile& profile) {
      const bool truth = is_equilibrium_by_definition(clones, model, profile);
      expect(
          is_equilibrium_by_definition(game, model, merged_profile(game, clones, profile)) == truth,
          "the clones are in equilibrium exactly if their sums are");
      equilibria.add(truth);
    });
  }
}

}  // namespace

std::string lemma_8_2(Trial& trial) {
  const Family approvals(trial, {2, 3, 1, 3}, {3, 3, 1, 2}, 4);
  ConvexMerges merges;
  approvals.for_each([&](const Game& game) { merge_convex_equilibria(game, merges); });
  merges.surviving.expect_both();
  const auto& [game, clones, profile] = merges.smallest.value();
  trial.certify_profile(true, clones, Model::convex, profile);
  trial.certify_profile(false, game, Model::convex, merged_profile(game, clones, profile));

  const Family valued(trial, {2, 2, 2, 2}, {3, 3, 4, 3}, 3);
  Sides equilibria;
  valued.for_each([&](const Game& other) { merge_in_other_models(trial, other, equilibria); });
  equilibria.expect_both();
  return fmt::format(
      "false as printed, for convex utilities. The counterexample with the fewest clones, agents "
      "and alternatives in {} has {}: {} is an equilibrium of the clones, and its sum is none. "
      "Corrected, the sum is one exactly if each agent's alternative leads her others by her "
      "share, as {} equilibria of clones do and {} do not. In the other five models the lemma and "
      "its converse hold on {}, for {} equilibria and {} other profiles",
      approvals.description(), text(game), text(clones, profile), merges.surviving.yes,
      merges.surviving.no, valued.description(), equilibria.yes, equilibria.no);
}

}  // namespace statements
