#include "support/certificates.hpp"
#include "support/checks.hpp"
#include "support/definition.hpp"
#include "support/reading.hpp"

using namespace aliquot;
using namespace support;

namespace {

void check_agrees(const Game& game, Model model, Method method) {
  INFO(json_of(game, model));
  const Equilibrium equilibrium = solve(game, model, {.method = method});
  CHECK(equilibrium.distribution == solve(game, model).distribution);
  CHECK(is_equilibrium_by_definition(game, model, equilibrium.profile));
  CHECK(equilibrium.work.newton_steps + equilibrium.work.major_steps == 0);
  check_proved(certificate_of(game, model, equilibrium));
}

}  // namespace

TEST_CASE("all methods agree on the games where the printed bisection loops or its bound fails") {
  for (const Matrix& values : {Matrix{{1, 1}, {1, 1}}, Matrix{{1, 0}, {0, 1}},
                               Matrix{{1, 0}, {0, 1}, {0, 1}}, Matrix{{1}}}) {
    check_agrees(game_of(values), Model::leontief, Method::ellipsoid);
    check_agrees(game_of(values), Model::leontief, Method::lp);
  }
}

TEST_CASE("all methods agree on seeded games") {
  Random random(5);
  for (int round = 0; round < 24; ++round) {
    const Weights weights = round % 2 == 0 ? Weights::equal : Weights::small;
    const Game game = random_game(random, 3, 3, Values::small, weights);
    check_agrees(game, Model::leontief, Method::ellipsoid);
    check_agrees(game, Model::concave, Method::ellipsoid);
    check_agrees(game, Model::concave, Method::lp);
    check_agrees(random_game(random, 15, 8, Values::approvals, weights), Model::leontief,
                 Method::lp);
  }
  const Game long_weights = game_of({{2, 9, 0, 4}, {7, 1, 3, 0}, {q("1/2"), 5, 8, 6}},
                                    numbers("1073741789 805306457 536870923"));
  check_agrees(long_weights, Model::leontief, Method::ellipsoid);
}

TEST_CASE("the trace is a bisection from 0 and 1") {
  std::vector<EllipsoidStep> steps;
  const Game game = game_of({{2, 1, 0}, {0, 3, 5}});
  const Work work = solve(game, Model::leontief,
                          {.method = Method::ellipsoid,
                           .on_step = [&](const auto& step) { steps.push_back(step); }})
                        .work;
  Rational low = 0;
  Rational high = 1;
  std::uint64_t cuts = 0;
  for (const EllipsoidStep& step : steps) {
    CHECK((step.low == low && step.high == high && step.z0 == (low + high) / 2));
    CHECK(step.found_equilibrium == (&step == &steps.back()));
    (step.found_point ? low : high) = *step.z0;
    cuts += step.search.cuts;
  }
  CHECK((cuts > 0 && cuts == work.cuts));
}

TEST_CASE("a game that a method cannot take is told what to use") {
  const auto error = [](const Game& game, Model model, Method method) {
    return error_from<Error>([&] { solve(game, model, {.method = method}); });
  };
  const Game large = game_of(Matrix(150, std::vector<Rational>(150, 1)));
  check_contains(error(large, Model::leontief, Method::ellipsoid), "use --method market");
  check_contains(error(large, Model::leontief, Method::lp), "use --method market");
  check_contains(error(game_of({{1, q("1e999")}}), Model::leontief, Method::ellipsoid), "market");
  check_contains(error(game_of({{1, 2}}), Model::leontief, Method::lp), "values of 0 or 1");
  check_contains(error(game_of({{1, 2}}), Model::l1, Method::lp), "does not apply to the l1");
}

TEST_CASE("equilibria keep the corrected bounds of Lemma 5.4") {
  Random random(6);
  for (int round = 0; round < 200; ++round) {
    const Game game = with_natural_values(
        random_game(random, 6, 5, round % 2 == 0 ? Values::small : Values::wide, Weights::small));
    const EncodingBounds bounds = encoding_bounds(game);
    const Point optimum = detail::point_of(game, solve(game, Model::leontief).distribution);
    Integer common = 1;
    for (Index j = 0; j < optimum.size(); ++j) {
      CHECK(optimum[j].denominator() <= (j < game.group_count() ? bounds.utility_denominator
                                                                : bounds.distribution_denominator));
      common = lcm(common, optimum[j].denominator());
    }
    CHECK(common <= bounds.common_denominator);
    CHECK(encoding_length(optimum) <= bounds.encoding_length);
  }
  CHECK(encoding_bounds(game_of({{1, 0}, {0, 1}, {0, 1}})).distribution_denominator == 6);
}

TEST_CASE("every cut of Lemma 5.6 separates its point from the optimum, and is accepted") {
  Random random(7);
  int members = 0;
  for (int round = 0; round < 300; ++round) {
    const Game game = random_game(random, 3, 3, Values::small, Weights::small);
    const Point optimum = detail::point_of(game, solve(game, Model::leontief).distribution);
    const Rational z0 = std::ranges::min(std::span(optimum).first(game.group_count()));
    Point point = optimum;
    point.begin()[random.between(0, static_cast<int>(point.size()) - 1)] *=
        Rational(random.between(-1, 9), 8);
    const std::optional<Cut> cut = separate(game, z0, point);
    if (cut) {
      const Rational lead = detail::dot(cut->normal, optimum) - detail::dot(cut->normal, point);
      CHECK((lead > 0 && lead >= cut->margin));
      check_not_proved(certificate_of(game, z0, point, std::optional<Cut>()));
      check_not_proved(certificate_of(game, z0, optimum, cut));
      Cut reversed = *cut;
      std::ranges::transform(cut->normal, reversed.normal.begin(), std::negate());
      check_not_proved(certificate_of(game, z0, point, std::optional(reversed)));
    } else {
      ++members;
      const Cut gradient{detail::mean_gradient(game, point)};
      check_not_proved(certificate_of(game, z0, point, std::optional(gradient)));
    }
    check_proved(certificate_of(game, z0, point, cut));
  }
  CHECK((members > 30 && members < 270));
}

TEST_CASE("S(z0) is empty just above the optimal mean, and false proofs of it are refused") {
  using Answer = std::variant<Point, EmptinessProof>;
  const Game game = game_of({{1, 0}, {0, 4}});  // The utilities are 1/2 and 1/8.
  const Equilibrium equilibrium = solve(game, Model::leontief);
  const Rational mean = q("1/4");
  const Rational above = mean + q("1e-60");
  const Answer member = decide_level_set(game, mean, equilibrium);
  const Answer empty = decide_level_set(game, above, equilibrium);
  CHECK(std::get<Point>(member) == numbers("1/2 1/8 1/2 1/2"));
  check_proved(certificate_of(game, mean, member));
  check_proved(certificate_of(game, above, empty));
  check_not_proved(certificate_of(game, above, member));
  check_not_proved(certificate_of(game, mean, empty));
  for (const EmptinessProof& forged :
       {EmptinessProof{{{{0, 2}}, {{1, 1}}}}, EmptinessProof{{{{0, 1}, {1, -1}}, {{1, 2}}}},
        EmptinessProof{{{}, {{1, 1}}}}}) {
    check_not_proved(certificate_of(game, mean, Answer(forged)));
  }
  check_not_proved(replaced(certificate_of(game, above, empty), "leontief", "linear"));
  const Game heavy = game_of({{1, 0}, {0, 1}}, numbers("1e30 7"));
  CHECK_THROWS_AS(decide_level_set(heavy, mean, solve(heavy, Model::leontief)), LimitError);
}
