// One convex agent who approves two alternatives has two equilibria, so the set is not convex.

#include <vector>

#include "statements/harness/compare.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {

std::string example_6_7(Trial& trial) {
  const Game game = game_of({{1, 1}});
  const std::vector<Distribution> equilibria = checked_enumeration(game);
  expect(equilibria == Matrix{{0, 1}, {1, 0}}, "the equilibria are the two pure distributions");
  trial.certify("all-equilibria", game, equilibria);
  const Distribution midpoint(2, Rational(1, 2));
  trial.certify_distribution(false, game, Model::convex, midpoint);
  return fmt::format("proved by certificate: the equilibria are exactly {}, and {} is none",
                     text(equilibria), text(midpoint));
}

}  // namespace statements
