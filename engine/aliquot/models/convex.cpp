#include "aliquot/models/convex.hpp"

#include <queue>
#include <utility>

#include "aliquot/game/profile_builder.hpp"

namespace aliquot::detail {
namespace {

struct Candidate {
  Integer support;
  Index alternative;

  bool operator<(const Candidate& other) const {
    return support != other.support ? support < other.support : alternative > other.alternative;
  }
};

}  // namespace

Profile convex_equilibrium(const Game& game, Meter& meter) {
  const Lists& approved = game.detail().values.columns;
  const std::vector<Integer>& money = game.detail().money;
  const Lists approvers = approved.transposed(game.alternative_count());

  std::vector<Integer> support(game.alternative_count());
  std::priority_queue<Candidate> queue;
  for (Index alternative = 0; alternative < game.alternative_count(); ++alternative) {
    for (const Index group : approvers[alternative]) {
      support[alternative] += money[group];
    }
    queue.push({support[alternative], alternative});
  }

  std::vector<Index> choice(game.group_count(), no_index);
  while (!queue.empty()) {
    meter.checkpoint("greedy");
    const Index alternative = queue.top().alternative;
    const bool outdated = queue.top().support != support[alternative];
    queue.pop();
    if (outdated) {  // Support only falls, so an entry that is current and on top is the greatest.
      queue.push({support[alternative], alternative});
      continue;
    }
    for (const Index group : approvers[alternative]) {
      if (choice[group] == no_index) {
        choice[group] = alternative;
        for (const Index other : approved[group]) {
          support[other] -= money[group];
        }
      }
    }
  }

  ProfileBuilder builder(game);
  for (const Index alternative : choice) {
    builder.add_pure_strategy(alternative);
  }
  return std::move(builder).build();
}

}  // namespace aliquot::detail
