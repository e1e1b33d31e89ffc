// Every model with every method and switch. A combination is either refused, or right.

#include <cfenv>
#include <numeric>

#include "support/certificates.hpp"
#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

namespace {

std::vector<Index> backward(Index size) {
  std::vector<Index> order(size);
  std::iota(order.rbegin(), order.rend(), 0);
  return order;
}

std::vector<SolveOptions> all_combinations(const Game& game) {
  std::vector<SolveOptions> all;
  for (const Method method : {Method::market, Method::ellipsoid, Method::lp}) {
    for (unsigned switches = 0; switches < 8; ++switches) {
      all.push_back({.method = method,
                     .greatest_welfare = (switches & 1U) != 0,
                     .alternative_order = backward(switches & 2U ? game.alternative_count() : 0),
                     .group_order = backward(switches & 4U ? game.group_count() : 0)});
    }
  }
  return all;
}

bool has_one_distribution(Model model) {
  return model == Model::leontief || model == Model::cobb_douglas || model == Model::concave;
}

bool applies(const Game& game, Model model, const SolveOptions& options) {
  return (options.method == Method::market || has_one_distribution(model)) &&
         (options.method != Method::lp || model == Model::concave || detail::is_approval(game)) &&
         (!options.greatest_welfare || model == Model::linear) &&
         (options.alternative_order.empty() || model == Model::l1 || model == Model::convex) &&
         (options.group_order.empty() || model == Model::l1);
}

void check_decomposes(const Game& game, Model model, const Distribution& distribution) {
  for (const DecomposeMethod method : {DecomposeMethod::flow, DecomposeMethod::lp}) {
    for (const bool guess : {true, false}) {
      const Decomposition found =
          decompose(game, model, distribution, {.method = method, .guess = guess});
      CHECK(std::holds_alternative<Profile>(found.answer));
      check_proved(certificate_of(game, model, distribution, found));
    }
  }
}

void check_all_combinations(const Game& game) {
  for (const Model model : all_models) {
    INFO(json_of(game, model));
    const Distribution usual = solve(game, model).distribution;
    check_decomposes(game, model, usual);
    for (SolveOptions& options : all_combinations(game)) {
      INFO(to_string(options.method));
      if (!applies(game, model, options)) {
        CHECK_THROWS_AS(solve(game, model, options), InputError);
        continue;
      }
      const Equilibrium guessed = solve(game, model, options);
      options.guess = false;
      std::feclearexcept(FE_ALL_EXCEPT);
      const Equilibrium unguessed = solve(game, model, options);
      CHECK(std::fetestexcept(FE_ALL_EXCEPT) == 0);  // Floating point would have rounded.
      CHECK(guessed.distribution == unguessed.distribution);
      CHECK((guessed.distribution == usual || !has_one_distribution(model)));
      check_proved(certificate_of(game, model, guessed));
      check_proved(certificate_of(game, model, unguessed));
    }
  }
}

}  // namespace

TEST_CASE("crossed options agree on a game whose lattice overflows a double") {
  check_all_combinations(game_of({{9, 0, 9}, {0, 2, 5}, {0, 9, 0}}));
}

TEST_CASE("crossed options agree on seeded games, with long numbers among them") {
  Random random(40);
  for (const Weights weights : {Weights::equal, Weights::small, Weights::hundred_bits}) {
    for (const Values values : {Values::approvals, Values::approvals_times_costs, Values::small}) {
      check_all_combinations(random_game(random, 3, 3, values, weights));
    }
    for (const Values values : {Values::wide, Values::sixty_bits, Values::near_ties}) {
      check_all_combinations(random_game(random, 2, 2, values, weights));
    }
  }
  const auto value = [&] { return Rational(random.bits(60)); };
  check_all_combinations(game_of({{value(), value()}, {value(), value()}}));
}
