#include "statements/harness/clones.hpp"

#include <vector>

#include "aliquot/game/clone.hpp"
#include "statements/harness/surprise.hpp"

namespace statements {
namespace {

/// For each clone, the agent whose clone she is.
std::vector<Index> originals(const Game& game) {
  const aliquot::Integer denominator = share_denominator(game);
  std::vector<Index> agents;
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    for (int clone = 0; clone < game.share(agent) * denominator; ++clone) {
      agents.push_back(agent);
    }
  }
  return agents;
}

}  // namespace

aliquot::Integer share_denominator(const Game& game) {
  aliquot::Integer denominator = 1;
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    denominator = lcm(denominator, game.share(agent).denominator());
  }
  return denominator;
}

Game checked_clones(const Game& game) {
  Game clones = cloned_game(game);
  const std::vector<Index> agents = originals(game);
  expect(clones.group_count() == agents.size(), "there are D clones");
  for (Index clone = 0; clone < agents.size(); ++clone) {
    expect(clones.values(clone) == game.values(agents[clone]) &&
               clones.share(clone) * agents.size() == 1,
           "each clone has her agent's values, and a share of 1/D");
  }
  return clones;
}

Profile merged_profile(const Game& game, const Game& clones, const Profile& profile) {
  const std::vector<Index> agents = originals(game);
  Matrix strategies(game.group_count(), Vector(game.alternative_count()));
  for (Index clone = 0; clone < clones.group_count(); ++clone) {
    for (const auto& [alternative, amount] : profile.strategy(clone)) {
      strategies[agents[clone]][alternative] += amount;
    }
  }
  return profile_of(game, strategies);
}

}  // namespace statements
