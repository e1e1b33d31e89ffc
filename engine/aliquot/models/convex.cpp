#include "aliquot/models/convex.hpp"

#include <queue>

#include "aliquot/game/profile_builder.hpp"

namespace aliquot::detail {
namespace {

struct Candidate {
  Integer support;
  Index place;  ///< In the order that breaks ties.

  bool operator<(const Candidate& other) const {
    return support != other.support ? support < other.support : place > other.place;
  }
};

}  // namespace

Profile convex_equilibrium(const Game& game, const std::vector<Index>& order, Meter& meter) {
  const Lists& approved = game.detail().values.columns;
  const std::vector<Integer>& money = game.detail().money;
  const Lists approvers = approved.transposed(game.alternative_count());

  std::vector<Integer> support(game.alternative_count());
  std::priority_queue<Candidate> queue;
  for (Index place = 0; place < order.size(); ++place) {
    const Index alternative = order[place];
    for (const Index group : approvers[alternative]) {
      support[alternative] += money[group];
    }
    queue.push({support[alternative], place});
  }

  std::vector<Index> choice(game.group_count(), no_index);
  while (!queue.empty()) {
    meter.checkpoint("greedy");
    const Index place = queue.top().place;
    const Index alternative = order[place];
    const bool outdated = queue.top().support != support[alternative];
    queue.pop();
    if (outdated) {  // Support only falls, so an entry that is current and on top is the greatest.
      queue.push({support[alternative], place});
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

  return pure_profile(game, choice);
}

}  // namespace aliquot::detail
