#include <algorithm>

#include "aliquot/market/critical.hpp"
#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("critical sets are exact where logarithms cannot tell") {
  const Game game = game_of({{q("1e40"), q("1e40") + 1, 1}, {2, 2, 0}, {3, 3, 1}, {0, 0, 1}});
  const detail::Gauge gauge = detail::Gauge::of_ratios();
  const detail::Market market({game.detail().values, game.detail().money, 3}, gauge);
  const detail::CriticalSets critical = critical_sets(market, numbers("1 1 1"));
  CHECK(critical.set_of_group == std::vector<Index>{0, 1, 1, 2});
  CHECK(std::ranges::equal(critical.sets[0], std::vector<Index>{1}));
  CHECK(std::ranges::equal(critical.sets[1], std::vector<Index>{0, 1}));
  CHECK(critical.money == std::vector<Integer>{1, 2, 1});
}

TEST_CASE("approvals, also times costs, need neither a guess nor repair") {
  Random random(3);
  for (const Values values : {Values::approvals, Values::approvals_times_costs}) {
    const Work work =
        solve(random_game(random, 30, 9, values, Weights::small), Model::leontief).work;
    CHECK(work.newton_steps == 0);
    CHECK(work.minor_steps == 0);
  }
}

TEST_CASE("on ordinary games the guess is nearly always right, and no repair is needed") {
  Random random(4);
  int repaired = 0;
  for (int round = 0; round < 40; ++round) {
    const Game game = random_game(random, 200, round % 8 == 0 ? 150 : 20,
                                  round % 2 == 0 ? Values::wide : Values::small, Weights::small);
    repaired += solve(game, Model::leontief).work.minor_steps > 0 ? 1 : 0;
  }
  CHECK(repaired <= 1);
  // As many agents as alternatives: nearly balanced parts slide far, and ties form long chains.
  const Game square =
      generate(Family::dense, {.agents = 300, .alternatives = 300, .value_bits = 30});
  CHECK(solve(square, Model::leontief).work.minor_steps < 20);
}

TEST_CASE("values that tie beyond floating point are repaired") {
  const Rational big = q("1e40");
  const Game game = game_of({{big, big + 1, big}, {big + 1, big, big + 2}, {big, big, big + 1}});
  const Equilibrium equilibrium = solve(game, Model::leontief);
  CHECK(equilibrium.work.minor_steps > 0);
  CHECK(equilibrium.distribution == solve(game, Model::leontief, {.guess = false}).distribution);
}
