#include <algorithm>

#include "support/checks.hpp"
#include "support/definition.hpp"
#include "support/reading.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// Definition 3.3 with both sides on grids.
Enclosure max_min_on_grid(const Game& game, Model model, int own_steps, int other_steps) {
  std::optional<Enclosure> best;
  const Index m = game.alternative_count();
  for (const Distribution& own : grid(m, own_steps, game.share(0))) {
    std::optional<Enclosure> worst;
    for (Distribution outcome : grid(m, other_steps, 1 - game.share(0))) {
      std::ranges::transform(outcome, own, outcome.begin(), std::plus());
      const Enclosure got = utility(game, model, 0, outcome);
      worst = worst && worst->lower < got.lower ? worst : got;
    }
    best = best && best->lower > worst->lower ? best : worst;
  }
  return *best;
}

}  // namespace

TEST_CASE("utilities agree with the definition") {
  Random random(1);
  for (int round = 0; round < 50; ++round) {
    const Game game = random_game(random, 3, 4, Values::wide, Weights::small);
    const Distribution outcome = solve(game, Model::linear).distribution;
    for (const Model model : {Model::linear, Model::leontief, Model::convex, Model::l1}) {
      CHECK(utility(game, model, 0, outcome) ==
            detail::exactly(utility_by_definition(game, model, 0, outcome)));
    }
  }
  const auto is_about = [](const Enclosure& bounds, const Rational& value) {
    return bounds.lower <= value && value <= bounds.upper &&
           bounds.upper - bounds.lower < q("1e-25");
  };
  const Game game = game_of({{7, 7}});
  CHECK(is_about(utility(game, Model::concave, 0, numbers("9/25 16/25")), q("7/5")));
  CHECK(is_about(utility(game, Model::cobb_douglas, 0, numbers("1/5 4/5")), q("2/5")));
  CHECK_THROWS_AS(utility(game, Model::concave, 0, numbers("0 1"), {.power = 2}), InputError);
}

TEST_CASE("fair shares agree with a max-min search") {
  // The grids hold the optimal strategies of these games, but for Cobb-Douglas with every value.
  for (const Matrix& values : {Matrix{{1}, {1}}, Matrix{{1, 3}, {1, 0}}, Matrix{{1, 1}, {1, 0}},
                               Matrix{{1, 0, 3}, {1, 0, 0}}}) {
    for (const Rational& weight : numbers("1/3 1 3")) {
      const Game game = game_of(values, {weight, 1});
      for (const Model model : all_models) {
        INFO(json_of(game, model));
        const bool is_fine = values[0].size() == 2 && model != Model::convex;
        const Enclosure searched =
            max_min_on_grid(game, model, is_fine ? 48 : 4, model == Model::convex ? 36 : 2);
        const Enclosure stated = fair_share(game, model, 0);
        CHECK(searched.lower <= stated.upper);
        CHECK(stated.upper - searched.lower < q(model == Model::cobb_douglas ? "5e-3" : "1e-20"));
        CHECK(stated.upper - stated.lower < q("1e-9"));
      }
    }
  }
}

TEST_CASE("a Cobb-Douglas fair share is enclosed for extreme games too") {
  Random random(2);
  for (int round = 0; round < 20; ++round) {
    const Game game = random_game(random, 3, 3, Values::extreme, Weights::hundred_bits);
    const Enclosure secured = fair_share(game, Model::cobb_douglas, 0);
    const Distribution outcome = solve(game, Model::cobb_douglas).distribution;
    CHECK((0 < secured.lower && secured.lower <= secured.upper && secured.upper <= 1));
    CHECK(secured.lower <= utility(game, Model::cobb_douglas, 0, outcome).upper);
  }
}

TEST_CASE("cloning follows the least common denominator, and refuses a huge game") {
  CHECK(sketch(cloned_game(game_of({{1, 2}, {0, 1}}, numbers("4/3 2/3"), {1, 2}))) ==
        "a=1 b=2; a=1 b=2; b=1; b=1");
  check_contains(error_from<LimitError>([] {
                   cloned_game(game_of({{1}, {1}}, numbers("1e9 1")));
                 }),
                 "1000000001 agents");
}
