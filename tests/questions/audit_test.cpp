#include <algorithm>
#include <array>

#include "support/certificates.hpp"
#include "support/checks.hpp"
#include "support/definition.hpp"
#include "support/responses.hpp"
#include "support/welfare.hpp"

using namespace aliquot;
using namespace support;

namespace {

constexpr std::array audited_models{Model::linear, Model::leontief, Model::l1};

Game three_way_game(Random& random) {
  Matrix values(static_cast<std::size_t>(random.between(1, 4)));
  std::vector<Rational> weights;
  std::vector<std::int64_t> counts;
  for (std::vector<Rational>& row : values) {
    row = {random.between(0, 4), random.between(0, 4), random.between(0, 4)};
    row[weights.size() % 3] += 1;
    weights.emplace_back(random.between(1, 3));
    counts.push_back(random.between(1, 3));
  }
  return game_of(values, weights, counts);
}

/// Often on a bound or a kink.
Distribution any_distribution(Random& random, const Game& game) {
  Distribution amounts;
  for (Index x = 0; x < game.alternative_count(); ++x) {
    amounts.emplace_back(random.between(x == 0 ? 1 : 0, 3));
  }
  const Rational total = statements::total(amounts);
  for (Index x = 0; x < amounts.size(); ++x) {
    amounts[x] = std::min(amounts[x] / total, game.cap(x) != nullptr ? *game.cap(x) : 1);
  }
  return amounts;
}

void check_against_twin(const Game& game, Model model, const Audit& found) {
  const std::vector<Rational> before = benefits_at(game, model, found.distribution);
  const Rational reachable = greatest_welfare_above(game, model, before);
  CHECK(found.welfare == welfare_at(game, model, found.distribution));
  CHECK(found.dominated_by.has_value() == (reachable > found.welfare));
  const Distribution better = found.dominated_by.value_or(found.distribution);
  CHECK(welfare_at(game, model, better) == reachable);
  const std::vector<Rational> after = benefits_at(game, model, better);
  for (Index group = 0; group < game.group_count(); ++group) {
    CHECK(after[group] >= before[group]);
    CHECK(std::ranges::count(found.gainers, group) == (after[group] > before[group] ? 1 : 0));
  }
  CHECK(found.greatest_welfare == welfare_at(game, model, found.optimum));
  CHECK(found.greatest_welfare ==
        greatest_welfare_above(game, model, std::vector<Rational>(game.group_count())));
}

}  // namespace

TEST_CASE("efficiency and welfare agree with a search of all corners") {
  Random random(150);
  int dominated = 0;
  constexpr int games = 120;
  for (int round = 0; round < games; ++round) {
    const Model model = audited_models.at(static_cast<std::size_t>(round % 3));
    const bool is_mixed = round % 5 == 0;
    Game game = three_way_game(random);
    game = is_mixed ? with_models(random, game, {Model::linear, Model::leontief, Model::l1}) : game;
    game.set_caps(round % 2 == 0 ? random_caps(random, game) : Caps());
    INFO(json_of(game, model));
    const AuditOptions options{.guess = round % 7 != 0};
    const Audit found = is_mixed || round % 4 < 2
                            ? audit(game, model, any_distribution(random, game), options)
                            : audit(game, model, solve(game, model), options);
    check_against_twin(game, model, found);
    check_proved(certificate_of(game, model, found));
    dominated += found.dominated_by ? 1 : 0;
  }
  CHECK(dominated > games / 8);
  CHECK(dominated < games - games / 8);
}

TEST_CASE("the linear price of anarchy is that of the worst pure equilibrium") {
  Random random(151);
  for (int round = 0; round < 30; ++round) {
    const Game game = three_way_game(random);
    INFO(json_of(game, Model::linear));
    const Audit found = audit(game, Model::linear, any_distribution(random, game));
    Rational least = found.greatest_welfare;
    for (const Profile& profile : grid_profiles(game, 1)) {
      if (is_equilibrium_by_definition(game, Model::linear, profile)) {
        least = std::min(least, welfare_at(game, Model::linear, sum_of_strategies(game, profile)));
      }
    }
    CHECK(found.price_of_anarchy == found.greatest_welfare / least);
  }
}

TEST_CASE("audits of larger games are proved, and what dominates is efficient") {
  Random random(152);
  const std::vector kinds{Values::approvals, Values::small, Values::wide, Values::near_ties};
  for (int round = 0; round < 60; ++round) {
    const Model model = audited_models.at(static_cast<std::size_t>(round % 3));
    Game game = random_game(random, 25, 9, random.one_of(kinds), Weights::small);
    game.set_caps(round % 2 == 0 ? random_caps(random, game) : Caps());
    INFO(json_of(game, model));
    const Audit found = audit(game, model, any_distribution(random, game));
    check_proved(certificate_of(game, model, found));
    CHECK(found.price_of_anarchy.has_value() == (model != Model::l1 && !game.has_caps()));
    const Audit again = audit(game, model, found.dominated_by.value_or(found.optimum));
    CHECK(!again.dominated_by);
    CHECK(again.greatest_welfare == found.greatest_welfare);
    if (model == Model::leontief && !game.has_caps()) {
      const Audit stable = audit(game, model, solve(game, model));
      CHECK(!stable.dominated_by);
      CHECK(stable.price_of_anarchy == found.price_of_anarchy);
      CHECK(stable.price_of_anarchy == stable.greatest_welfare / stable.welfare);
    }
  }
}

TEST_CASE("an equilibrium with raised shares is audited as a distribution") {
  Game game = game_of({{1, 0}, {0, 1}});
  game.set_caps({q("1/4"), std::nullopt});
  const Audit kept = audit(game, Model::leontief, solve(game, Model::leontief));
  CHECK(kept.dominated_by == numbers("1/4 3/4"));
  CHECK(kept.gainers == std::vector<Index>{1});
  const Audit spent =
      audit(game, Model::leontief, solve(game, Model::leontief, {.spend_all = true}));
  CHECK(!spent.dominated_by);
  check_proved(certificate_of(game, Model::leontief, spent));
}

TEST_CASE("an audit refuses other models by name, large games, and what is no distribution") {
  const Game game = game_of({{1, 2}, {3, 0}});
  const Distribution half = numbers("1/2 1/2");
  for (const Model model : {Model::cobb_douglas, Model::concave, Model::convex, Model::l2}) {
    check_contains(error_from([&] { audit(game, model, half); }), to_string(model));
  }
  check_contains(error_from([&] { audit(game, Model::l1, numbers("1/2 1/3")); }), "adds up to");
  check_contains(error_from<LimitError>([&] { audit(game, Model::l1, half, {.max_size = 13}); }),
                 "the size 14");
  CHECK(audit(game, Model::l1, half, {.max_size = 14}).welfare == q("4/3"));
}
