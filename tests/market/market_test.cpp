#include <algorithm>
#include <cmath>

#include "aliquot/exact/enclosure.hpp"
#include "aliquot/market/critical.hpp"
#include "aliquot/market/elementary.hpp"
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
  const Equilibrium repaired = solve(game, Model::leontief, {.guess = false});
  CHECK(repaired.work.minor_steps > 0);
  CHECK(equilibrium.distribution == repaired.distribution);
}

TEST_CASE("zooming in on near ties gives what repair alone does, with little repair") {
  Random random(5);
  std::uint64_t zoomed_steps = 0;
  std::uint64_t unguessed_steps = 0;
  for (int round = 0; round < 12; ++round) {
    const std::uint64_t bits = round % 2 == 0 ? 45 : 120;
    Matrix values(60, std::vector<Rational>(8));
    for (std::vector<Rational>& row : values) {
      for (int k = 0; k < 3; ++k) {  // On three scales.
        row[static_cast<Index>(random.between(0, 7))] =
            (Integer(random.between(1, 2)) << (2 * bits)) +
            (Integer(random.between(0, 2)) << bits) + random.between(0, 50);
      }
    }
    Game game = game_of(values);
    const Model model = round % 3 == 1 ? Model::l2 : Model::leontief;
    if (round % 3 == 2) {
      Caps caps(8);
      caps[0] = caps[1] = q("1/9");
      game.set_caps(caps);
    }
    const Equilibrium zoomed = solve(game, model);
    const Equilibrium unguessed = solve(game, model, {.guess = false});
    CHECK(zoomed.distribution == unguessed.distribution);
    CHECK(!verify(game, model, zoomed.profile));
    zoomed_steps += zoomed.work.minor_steps;
    unguessed_steps += unguessed.work.minor_steps;
  }
  CHECK(5 * zoomed_steps < unguessed_steps);
  const Game crowded =
      generate(Family::near_ties, {.agents = 600, .alternatives = 60, .value_bits = 60});
  CHECK(solve(crowded, Model::leontief).work.major_steps <= 2);
}

TEST_CASE("fine marks are within their bound of the logarithm") {
  Random random(6);
  const detail::Gauge gauge = detail::Gauge::of_ratios();
  for (const unsigned bits : {66U, 184U, detail::FineScale::most_bits}) {
    const detail::FineScale scale(gauge, bits);
    for (unsigned round = 0; round < 20; ++round) {
      const Rational number(pow(abs(awkward_integer(random)) + 1, 1 + round * round),
                            abs(awkward_integer(random)) + 1);
      const Rational exact = detail::enclose_log(number, bits + 64).lower * (Integer(1) << bits);
      CHECK(abs(scale.mark(number) - exact) < detail::fixed_log_error);
    }
  }
}

TEST_CASE("the guess's own exponential and logarithm agree with the C library's") {
  for (int step = -1000; step <= 1000; ++step) {
    const double power = step * 0.2371;
    CHECK(std::abs(detail::exponential(power) / std::exp(power) - 1) < 1e-13);
    CHECK(std::abs(detail::logarithm(std::exp(power)) - power) < 1e-13);
  }
  CHECK(std::abs(detail::logarithm(q("3e400")) - std::log(3.0) - 400 * std::log(10.0)) < 1e-12);
  CHECK(detail::approximately(q("-3/4"), 3) == -6);
}
