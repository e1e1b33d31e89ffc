// A convex game has at most m! equilibria, and at most the product of the numbers of approvals.

#include <algorithm>
#include <vector>

#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

std::size_t equilibrium_bound(const Game& game) {
  std::size_t orders = 1;
  for (Index x = 1; x <= game.alternative_count(); ++x) {
    orders *= x;
  }
  std::size_t choices = 1;
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    choices *= game.values(agent).size();
  }
  return std::min(orders, choices);
}

}  // namespace

std::string lemma_6_8(Trial& trial) {
  const Family family(trial, {4, 3, 1}, {4, 4, 1, 3}, 10);
  Sides attained;
  family.for_each([&](const Game& game) {
    std::vector<Distribution> equilibria;
    for (const Profile& profile : convex_equilibria_by_search(game)) {
      equilibria.push_back(sum_of_strategies(game, profile));
    }
    std::ranges::sort(equilibria);
    expect(equilibria.size() <= equilibrium_bound(game), "the bound holds");
    expect(checked_enumeration(game) == equilibria, "enumerate lists what the search finds");
    if (is_spot_checked(attained.add(equilibria.size() == equilibrium_bound(game)))) {
      trial.certify("all-equilibria", game, equilibria);
    }
  });
  attained.expect_both();
  return fmt::format(
      "checked on {}: a search of all pure profiles finds as many equilibria as the bound in {} "
      "games and fewer in {}, never more, and enumerate lists the same ones",
      family.description(), attained.yes, attained.no);
}

}  // namespace statements
