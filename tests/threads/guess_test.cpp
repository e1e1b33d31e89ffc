#include "aliquot/base/threads.hpp"
#include "aliquot/generators/families.hpp"
#include "aliquot/models/solve.hpp"
#include "support/checks.hpp"

using namespace aliquot;

TEST_CASE("the guess for a large market takes the same steps on one thread as on two") {
  const Game game =
      generate(Family::ranked, {.agents = 9000, .alternatives = 300, .ballot_length = 16});
  const Equilibrium alone = solve(game, Model::leontief);
  const Threads threads(2);
  const Equilibrium shared = solve(game, Model::leontief);
  CHECK(shared.distribution == alone.distribution);
  CHECK(shared.work.newton_steps == alone.work.newton_steps);
  CHECK(shared.work.major_steps == 1);
}
