// Caps, mixed games, ces and l2: one market, against best responses from the definitions.

#include <algorithm>
#include <cfenv>

#include "aliquot/game/kind.hpp"
#include "support/certificates.hpp"
#include "support/checks.hpp"
#include "support/responses.hpp"

using namespace aliquot;
using namespace support;

namespace {

const std::vector<Model> priced_models{Model::leontief, Model::cobb_douglas, Model::concave,
                                       Model::ces};

Game small_game(Random& random, const std::vector<Model>& models, int size = 5) {
  const auto values =
      random.one_of<Values>({Values::approvals, Values::approvals_times_costs, Values::small,
                             Values::small, Values::wide, Values::near_ties});
  const Weights weights = random.between(0, 1) == 0 ? Weights::equal : Weights::small;
  return with_models(random, random_game(random, size, size, values, weights), models);
}

Game capped(Random& random, Game game) {
  game.set_caps(random_caps(random, game));
  return game;
}

/// With its groups and its alternatives in the opposite order.
Game mirrored(const Game& game) {
  std::vector<Group> groups;
  for (Index k = game.group_count(); k-- > 0;) {
    const auto [model, elasticity] = game.detail().taste(k);
    groups.push_back({game.values(k), game.count(k), game.weight(k), "", model, elasticity});
    for (Entry& value : groups.back().values) {
      value.alternative = game.alternative_count() - 1 - value.alternative;
    }
  }
  Game mirror({game.alternatives().rbegin(), game.alternatives().rend()}, groups);
  mirror.set_caps({game.detail().caps.rbegin(), game.detail().caps.rend()});
  return mirror;
}

/// All that a distribution which depends on no order must satisfy, but stability by the twin.
Equilibrium solve_every_way(const Game& game, SolveOptions options = {}) {
  INFO(json_of(game));
  Equilibrium guessed = solve(game, Model::leontief, options);
  CHECK(distribution_of(game, guessed.profile) == guessed.distribution);
  check_proved(certificate_of(game, Model::leontief, guessed));
  Distribution reversed = solve(mirrored(game), Model::leontief, options).distribution;
  std::ranges::reverse(reversed);
  CHECK(reversed == guessed.distribution);

  options.guess = false;
  std::feclearexcept(FE_ALL_EXCEPT);
  const Equilibrium unguessed = solve(game, Model::leontief, options);
  CHECK(std::fetestexcept(FE_ALL_EXCEPT) == 0);
  CHECK(unguessed.distribution == guessed.distribution);
  check_proved(certificate_of(game, Model::leontief, unguessed));
  return guessed;
}

void check_stable(const Game& game, const Profile& profile) {
  INFO(json_of(game));
  CHECK(is_stable(game, Model::leontief, profile));
  CHECK(!verify(game, Model::leontief, profile));
}

}  // namespace

TEST_CASE("ces, l2 and mixed games agree with best responses, and depend on no order") {
  Random random(50);
  for (const std::vector<Model>& models :
       std::vector<std::vector<Model>>{{Model::ces},
                                       {Model::l2},
                                       {Model::l2, Model::l1, Model::linear, Model::concave},
                                       {Model::leontief, Model::cobb_douglas, Model::concave,
                                        Model::ces, Model::linear, Model::l1}}) {
    for (int round = 0; round < 60; ++round) {
      const Game game = small_game(random, models);
      const bool is_l1 = detail::common_model(game, Model::leontief) == Model::l1;
      check_stable(game, solve_every_way(game, {.order_free = is_l1}).profile);
    }
  }
}

TEST_CASE("the order-free l1 equilibrium is stable, and an l2 one is an l1 one too") {
  Random random(51);
  for (int round = 0; round < 30; ++round) {
    const Game game = small_game(random, {Model::l1});
    check_stable(game, solve_every_way(game, {.order_free = true}).profile);
    check_stable(game, solve(with_models(random, game, {Model::l2}), Model::l2).profile);
  }
}

TEST_CASE("under caps the priced equilibrium is stable, and spends all that can be spent") {
  Random random(52);
  int all_keep = 0;
  int finitely_dear = 0;
  for (int round = 0; round < 250; ++round) {
    const Game game = capped(
        random, small_game(random, round % 2 == 0 ? priced_models
                                                  : std::vector{random.one_of(priced_models)}));
    const Equilibrium found = solve_every_way(game);
    check_stable(game, found.profile);
    CHECK(detail::sum(found.distribution) == greatest_spending(game, 1));
    const auto finite = std::ranges::count_if(
        *found.prices, [](const Price& price) { return price.amount.has_value(); });
    all_keep += finite == 0 && found.prices->size() == game.alternative_count() ? 1 : 0;
    finitely_dear += finite > 0 ? 1 : 0;
  }
  CHECK(all_keep > 20);
  CHECK(finitely_dear > 20);
}

TEST_CASE("spending it all takes the least factor, and is stable in the larger game") {
  Random random(53);
  for (int round = 0; round < 120; ++round) {
    Game game = capped(random, small_game(random, priced_models));
    const Equilibrium found = solve_every_way(game, {.spend_all = true});
    const Rational& factor = found.factor.value();
    const Rational spent = detail::sum(found.distribution);
    CHECK(spent == std::min(greatest_spending(game, 1'000'000), Rational(1)));
    CHECK((factor == 1 || greatest_spending(game, factor - q("1e-60")) < spent));
    Caps caps = game.detail().caps;
    for (std::optional<Rational>& cap : caps) {
      cap = cap ? std::optional(*cap / factor) : std::nullopt;
    }
    game.set_caps(caps);
    check_stable(game, detail::scaled(found.profile, 1 / factor));
  }
}

TEST_CASE("linear and l1 games are solved under caps") {
  Random random(54);
  for (int round = 0; round < 160; ++round) {
    const Game game =
        capped(random, small_game(random, {round % 2 == 0 ? Model::linear : Model::l1}));
    const Equilibrium found = solve(game, Model::leontief);
    check_stable(game, found.profile);
    check_proved(certificate_of(game, Model::leontief, found));
  }
  Game wide = game_of({std::vector<Rational>(23, 1), std::vector<Rational>(23, 1)});
  wide.set_caps(Caps(23, q("1/30")));
  CHECK(solve(wide, Model::linear).distribution == Distribution(23, q("1/30")));
}

TEST_CASE("caps that are never reached change no amount") {
  Random random(55);
  for (int round = 0; round < 60; ++round) {
    Game game = small_game(
        random, {random.one_of<Model>({Model::leontief, Model::ces, Model::linear, Model::l1})});
    const Distribution uncapped = solve(game, Model::leontief).distribution;
    game.set_caps({uncapped.begin(), uncapped.end()});
    CHECK(solve(game, Model::leontief).distribution == uncapped);
  }
}

TEST_CASE("larger games, and values beyond floating point, are certified in every variant") {
  Random random(56);
  for (int round = 0; round < 40; ++round) {
    Game game = round % 4 == 0 ? random_game(random, 6, 6, Values::extreme, Weights::hundred_bits)
                               : small_game(random, {Model::leontief}, 25);
    solve_every_way(with_models(random, game, {Model::l2}));
    game = capped(random, with_models(random, game, priced_models));
    solve_every_way(game, {.spend_all = round % 3 == 0});
  }
}

TEST_CASE("the guess is nearly always right under caps and by differences") {
  Random random(57);
  int repaired = 0;
  for (int round = 0; round < 20; ++round) {
    Game game = random_game(random, 200, 20, Values::wide, Weights::small);
    repaired += solve(game, Model::l2).work.minor_steps > 0 ? 1 : 0;
    Caps caps;
    for (Index x = 0; x < game.alternative_count(); ++x) {
      caps.emplace_back(Rational(random.between(1, 3000), 997 * game.alternative_count()));
    }
    game.set_caps(caps);
    repaired += solve(game, Model::leontief).work.minor_steps > 0 ? 1 : 0;
  }
  CHECK(repaired <= 2);
  // Each cap is 11 shares, so many full alternatives take just the money of their payers.
  Game tight = generate(Family::sparse, {.agents = 1200, .alternatives = 120, .value_bits = 30});
  tight.set_caps(Caps(120, q("11/1200")));
  CHECK(solve(tight, Model::leontief).work.minor_steps == 0);
}

TEST_CASE("small games have the equilibria that are worked out by hand") {
  Game rivals = game_of({{1, 1, 0}, {1, 0, 1}});
  rivals.set_caps({q("1/10"), std::nullopt, std::nullopt});
  const Equilibrium priced = solve(rivals, Model::leontief);
  CHECK(priced.distribution == numbers("1/10 9/20 9/20"));
  CHECK(priced.prices.value().at(0).amount == q("9/20"));

  Game apart = game_of({{1, 0}, {1, 0}, {0, 1}}, {1, 3, 4});
  apart.set_caps({q("1/4"), std::nullopt});
  const Equilibrium refunded = solve(apart, Model::leontief);
  CHECK(refunded.distribution == numbers("1/4 1/2"));
  CHECK(refunded.profile.strategy(0) == std::vector<Entry>{{0, q("1/16")}});
  CHECK(solve(apart, Model::leontief, {.spend_all = true}).factor == q("3/2"));

  Game lone = game_of({{1, 2}});
  lone.set_elasticity(3);
  CHECK(solve(lone, Model::ces).distribution == numbers("1/9 8/9"));
  CHECK(solve(game_of({{3, 1, 0}, {0, 0, 1}}), Model::l2).distribution == numbers("1/2 0 1/2"));
}

TEST_CASE("a combination without a sound method is refused, with the reason") {
  const auto refusal = [](Model first, Model second, bool has_caps,
                          const SolveOptions& options = {}) {
    Game game({"a", "b"},
              {{.values = {{0, 1}, {1, 2}}, .model = first}, {.values = {{0, 3}, {1, 1}}}});
    game.set_caps(Caps(has_caps ? 2 : 0, q("1/2")));
    return error_from([&] { solve(game, second, options); });
  };
  check_contains(refusal(Model::convex, Model::concave, false), "may have no equilibrium");
  check_contains(refusal(Model::l2, Model::leontief, false), "No one market has both");
  check_contains(refusal(Model::convex, Model::convex, true), "depend on each agent's g");
  check_contains(refusal(Model::l2, Model::l2, true), "the l2 model takes no caps");
  check_contains(refusal(Model::linear, Model::leontief, true), "do not reduce to the market");
  check_contains(refusal(Model::leontief, Model::ces, false), "needs an elasticity");
  check_contains(refusal(Model::l1, Model::l1, true, {.spend_all = true}), "spend different sums");
  check_contains(refusal(Model::l1, Model::l1, true, {.order_free = true}), "l1 model with caps");
  check_contains(refusal(Model::l1, Model::l1, false, {.spend_all = true}), "needs caps");
  check_contains(refusal(Model::linear, Model::linear, true, {.greatest_welfare = true}),
                 "welfare");
  for (const Method method : {Method::ellipsoid, Method::lp}) {
    check_contains(refusal(Model::concave, Model::concave, true, {.method = method}), "with caps");
    check_contains(refusal(Model::concave, Model::leontief, false, {.method = method}),
                   "the leontief and concave models");
  }
}
