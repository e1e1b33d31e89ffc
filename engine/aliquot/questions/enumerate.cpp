// In a convex equilibrium each agent pays for the best funded alternative that she approves. So
// list the funded alternatives from the best funded down, the earlier one first on a tie: each
// takes all the money that its approvers have left. That list determines the equilibrium, and the
// search builds just such lists, which is why none comes twice.
//
// Funding x puts a cap on every other y: no more than x has, and less if y comes earlier; and for
// each payer of x who approves y, less by her share. A list is an equilibrium exactly when it
// spends all money within the caps. A branch is dropped as soon as some money could not be spent
// even if no cap fell any further.

#include "aliquot/questions/enumerate.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/game/kind.hpp"
#include "aliquot/game/profile_builder.hpp"

namespace aliquot {
namespace detail {
namespace {

class ConvexEnumeration {
 public:
  ConvexEnumeration(const Game& game, const Control& control)
      : game_(game),
        approved_(game.detail().values.columns),
        approvers_(approved_.transposed(game.alternative_count())),
        money_(game.detail().money),
        meter_(control),
        choice_(game.group_count(), no_index) {}

  bool run(const std::function<bool(const Equilibrium&)>& visit) {
    open(std::vector<Integer>(game_.alternative_count(), game_.detail().total_money));
    while (!path_.empty()) {
      meter_.checkpoint("search");
      Node& node = path_.back();
      withdraw(std::exchange(node.funded, no_index));
      if (node.candidates.empty()) {
        path_.pop_back();
        continue;
      }
      node.funded = node.candidates.back();
      node.candidates.pop_back();
      std::vector<Integer> caps = fund(node.funded, node.caps);
      if (std::ranges::count(choice_, no_index) > 0) {
        open(std::move(caps));
      } else if (!visit(equilibrium())) {
        return false;
      }
    }
    return true;
  }

 private:
  struct Node {
    std::vector<Integer> caps;
    std::vector<Index> candidates;  ///< The best supported last.
    Index funded = no_index;
  };

  /// Adds a node for the next place in the list, unless it is hopeless.
  void open(std::vector<Integer> caps) {
    std::vector<Index> waiting;
    for (Index group = 0; group < choice_.size(); ++group) {
      if (choice_[group] == no_index) {
        waiting.push_back(group);
      }
    }
    const std::vector<Integer> support = support_of(waiting);
    if (!everyone_fits(std::move(waiting), support, caps)) {
      return;
    }
    std::vector<Index> candidates;
    for (Index x = size_of(caps); x-- > 0;) {
      if (!support[x].is_zero() && support[x] <= caps[x]) {
        candidates.push_back(x);
      }
    }
    std::ranges::stable_sort(candidates, [&](Index a, Index b) { return support[a] < support[b]; });
    path_.push_back({std::move(caps), std::move(candidates)});
  }

  std::vector<Integer> support_of(const std::vector<Index>& groups) const {
    std::vector<Integer> support(game_.alternative_count());
    for (const Index group : groups) {
      for (const Index x : approved_[group]) {
        support[x] += money_[group];
      }
    }
    return support;
  }

  /// An alternative whose support is within its cap lets its approvers go, which lowers the support
  /// of others. In any way to finish the list, each funded alternative does so in its turn.
  bool everyone_fits(std::vector<Index> waiting, std::vector<Integer> support,
                     const std::vector<Integer>& caps) const {
    const auto can_go = [&](Index group) {
      return std::ranges::any_of(approved_[group], [&](Index x) { return support[x] <= caps[x]; });
    };
    while (std::erase_if(waiting, can_go) > 0) {
      support = support_of(waiting);
    }
    return waiting.empty();
  }

  /// Gives the alternative its approvers' money, and returns the new caps.
  std::vector<Integer> fund(Index alternative, std::vector<Integer> caps) {
    Integer funding;
    for (const Index group : approvers_[alternative]) {
      if (choice_[group] == no_index) {
        choice_[group] = alternative;
        funding += money_[group];
      }
    }
    for (Index x = 0; x < caps.size(); ++x) {
      caps[x] = std::min(caps[x], x < alternative ? funding - 1 : funding);
    }
    for (const Index group : approvers_[alternative]) {
      if (choice_[group] == alternative) {
        const Integer without_her = funding - game_.detail().money_each(group);
        for (const Index x : approved_[group]) {
          caps[x] = std::min(caps[x], without_her);
        }
      }
    }
    return caps;
  }

  void withdraw(Index alternative) { std::ranges::replace(choice_, alternative, no_index); }

  Equilibrium equilibrium() const {
    Profile profile = pure_profile(game_, choice_);
    Distribution distribution = distribution_of(game_, profile);
    return {std::move(distribution), std::move(profile)};
  }

  const Game& game_;
  const Lists& approved_;
  Lists approvers_;
  const std::vector<Integer>& money_;
  Meter meter_;
  std::vector<Index> choice_;  ///< Where each group pays, or no_index while it has its money.
  std::vector<Node> path_;
};

}  // namespace
}  // namespace detail

bool enumerate_convex(const Game& game, const std::function<bool(const Equilibrium&)>& visit,
                      const Control& control) {
  detail::require_in_paper(game, Model::convex, "the list of all equilibria");
  return detail::ConvexEnumeration(game, control).run([&](const Equilibrium& equilibrium) {
    const detail::Unmetered callers_code;
    return visit(equilibrium);
  });
}

}  // namespace aliquot
