#include "support/certificates.hpp"
#include "support/checks.hpp"
#include "support/definition.hpp"

using namespace aliquot;
using namespace support;

namespace {

void check_solves(const Game& game, Model model) {
  INFO(json_of(game, model));
  const Equilibrium equilibrium = solve(game, model);
  // Cobb-Douglas utilities with these exponents cannot be worked out. By Lemma 5.2, Leontief ones
  // do.
  const Model judge = model == Model::cobb_douglas ? Model::leontief : model;
  CHECK(is_equilibrium_by_definition(game, judge, equilibrium.profile));
  CHECK(equilibrium.distribution == sum_of_strategies(game, equilibrium.profile));
  const std::string certificate = certificate_of(game, model, equilibrium);
  const Equilibrium unguessed = solve(game, model, {.guess = false});
  CHECK(unguessed.work.newton_steps == 0);
  CHECK(certificate_of(game, model, unguessed) == certificate);
  check_proved(certificate);
}

}  // namespace

TEST_CASE("small games have the equilibria worked out by hand") {
  const auto solved = [](const Game& game, Model model) { return solve(game, model).distribution; };
  const Game game = game_of({{2, 1, 0}, {0, 1, 1}}, numbers("1 1/2"), {1, 2});
  CHECK(solved(game, Model::leontief) == numbers("1/2 1/4 1/4"));
  CHECK(solved(game, Model::cobb_douglas) == numbers("1/2 1/4 1/4"));
  CHECK(solved(game, Model::linear) == numbers("1/2 1/4 1/4"));
  CHECK(solved(game, Model::concave) == numbers("1/3 1/3 1/3"));
  CHECK(solved(game, Model::convex) == numbers("0 1 0"));
  CHECK(solved(game, Model::l1) == numbers("1/2 1/2 0"));

  CHECK(solved(game_of({{1, 0}, {0, 1}, {0, 1}}), Model::leontief) == numbers("1/3 2/3"));
  CHECK(solved(game_of({{1, 0, 3}}), Model::leontief) == numbers("1/4 0 3/4"));
  CHECK(solved(game_of({{1, 1}, {0, 1}}, numbers("2/3 1/3")), Model::convex) == numbers("0 1"));
}

TEST_CASE("the l1 greedy fills the alternatives of Example 7.2 in turn") {
  const Game game = game_of({{3, 3, 0, 4}, {2, 2, 6, 0}, {2, 2, 6, 0}});
  CHECK(solve(game, Model::l1).distribution == numbers("3/10 2/10 1/2 0"));
}

TEST_CASE("the definition rejects what is no equilibrium") {
  const Game game = game_of({{2, 1, 0}, {0, 1, 1}});
  const Profile wasteful(game, {{{2, q("1/2")}}, {{2, q("1/2")}}});
  for (const Model model : all_models) {
    CHECK_FALSE(is_equilibrium_by_definition(game, model, wasteful));
  }
}

TEST_CASE("seeded games solve in every model, with and without the guess") {
  Random random(1);
  for (const Values values : {Values::approvals, Values::approvals_times_costs, Values::small,
                              Values::wide, Values::near_ties, Values::extreme}) {
    for (const Weights weights : {Weights::equal, Weights::small, Weights::hundred_bits}) {
      for (int round = 0; round < (values == Values::extreme ? 6 : 20); ++round) {
        const int groups = round == 0 ? 1 : 7;
        const Game game = random_game(random, groups, round == 1 ? 1 : 6, values, weights);
        for (const Model model : all_models) {
          check_solves(game, model);
        }
      }
    }
  }
}

TEST_CASE("larger seeded markets solve, with and without the guess") {
  Random random(2);
  for (const Values values : {Values::approvals, Values::small, Values::wide, Values::near_ties}) {
    for (int round = 0; round < 6; ++round) {
      check_solves(random_game(random, 60, 30, values, static_cast<Weights>(round % 3)),
                   Model::leontief);
    }
  }
}

TEST_CASE("a solver stops when it is told to") {
  const Game game = game_of({{2, 1}, {1, 3}});
  std::stop_source source;
  source.request_stop();
  CHECK_THROWS_AS(solve(game, Model::leontief, {.control = {.stop = source.get_token()}}), Stopped);
  const auto now = std::chrono::steady_clock::now();
  CHECK_THROWS_AS(solve(game, Model::leontief, {.control = {.deadline = now}}), Stopped);
}
