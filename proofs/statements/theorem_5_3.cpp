// A Leontief equilibrium can be computed in polynomial time. The theorem stands, but the bisection
// in its proof starts from products of utilities, while z0 bounds their geometric mean.

#include "statements/definition/definition.hpp"
#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

struct Bracket {
  Rational low = 1;
  Rational high = 1;
};

/// Steps 1 and 2: the product of the utilities of the uniform distribution, and the product of
/// what each agent would have with the whole budget.
Bracket printed_bracket(const Game& game) {
  const Distribution uniform(game.alternative_count(), Rational(1, game.alternative_count()));
  Bracket bracket;
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    bracket.low *= utility_by_definition(game, Model::leontief, agent, uniform);
    bracket.high /= total(values_of(game, agent));
  }
  return bracket;
}

/// With L = H, no round changes z0. Lemma 5.5 may return any short point of S(z0), so it may return
/// the same one every time, and this one is not the equilibrium.
std::string refute_printed_bisection(Trial& trial) {
  const Game game = game_of({{1, 1}, {1, 1}});
  const auto [low, high] = printed_bracket(game);
  expect(low == high, "the printed bisection starts with L = H");

  const Distribution distribution{{1, 3}, {2, 3}};
  const aliquot::Point point{distribution[0], distribution[0], distribution[0], distribution[1]};
  expect(encoding_length(point) <= encoding_bounds(game).encoding_length,
         "the point is short enough for Lemma 5.5 to return");
  trial.certify("level-set-member", game, low, point, separate(game, low, point));
  trial.certify_distribution(false, game, Model::leontief, distribution);
  return fmt::format(
      "{} give L = H = {}, so z0 never moves, and Lemma 5.5 may return the non-equilibrium {} of "
      "S(z0) for ever",
      text(game), low.to_string(), text(distribution));
}

/// Taking roots of L and H is no cure. Here the root of L is the greatest arithmetic mean of the
/// utilities, so no geometric mean is above it. Every z0 is, so every round only lowers H.
std::string refute_bisection_with_roots(Trial& trial) {
  const Game game = game_of({{1, 0}, {0, 1}});
  const aliquot::LinearProgram::Variable agent{.cost = {1, 2}, .lower = 0};
  const aliquot::LinearProgram::Variable amount{.lower = 0};
  const aliquot::LinearProgram greatest_mean{
      .sense = aliquot::LinearProgram::Sense::maximize,
      .variables = {agent, agent, amount, amount},
      .constraints = {{.terms = {{2, 1}, {0, -1}}, .lower = 0, .name = "d_a >= u_1"},
                      {.terms = {{3, 1}, {1, -1}}, .lower = 0, .name = "d_b >= u_2"},
                      {.terms = {{2, 1}, {3, 1}}, .lower = 1, .upper = 1, .name = "budget"}}};
  const aliquot::LpResult mean = solve_lp(greatest_mean);
  trial.certify("lp-optimal", greatest_mean, mean);
  const auto [low, high] = printed_bracket(game);
  expect(pow(mean.objective, 2) == low && low < high, "the root of L is already the optimum");
  return fmt::format("with n-th roots of L and H, {} make every S(z0) visited empty, as z0 > {}",
                     text(game), mean.objective.to_string());
}

/// Each round must find a point exactly if the product of the equilibrium's utilities reaches z0^n.
/// The certificates hold the ellipsoid's own points, and owe nothing to the market method.
void check_corrected_bisection(Trial& trial, const Game& game, Sides& rounds) {
  const aliquot::Equilibrium market = checked_solution(game, Model::leontief);
  Rational product = 1;
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    product *= utility_by_definition(game, Model::leontief, agent, market.distribution);
  }
  std::vector<aliquot::EllipsoidStep> steps;
  const auto record = [&](const aliquot::EllipsoidStep& step) { steps.push_back(step); };
  const aliquot::Equilibrium bisected = checked_solution(
      game, Model::leontief, {.method = aliquot::Method::ellipsoid, .on_step = record});
  expect(bisected.distribution == market.distribution, "the distribution is unique");
  for (const aliquot::EllipsoidStep& step : steps) {
    expect(step.found_point == (product >= pow(step.z0.value(), game.group_count())),
           "a round finds a point exactly if S(z0) has one");
    if (is_spot_checked(rounds.add(step.found_point))) {
      trial.certify(step.found_point ? "level-set-member" : "level-set-empty", game,
                    Model::leontief, step, bisected);
    }
  }
}

void check_market_method(const Game& game) {
  const Distribution distribution = checked_solution(game, Model::leontief).distribution;
  expect(checked_solution(game, Model::leontief, {.guess = false}).distribution == distribution &&
             checked_solution(game, Model::cobb_douglas).distribution == distribution,
         "the distribution is unique, and the same for Cobb-Douglas utilities");
}

}  // namespace

std::string theorem_5_3(Trial& trial) {
  const std::string printed = refute_printed_bisection(trial);
  const std::string with_roots = refute_bisection_with_roots(trial);

  const Family family(trial, {2, 2, 2}, {3, 3, 3}, 2);
  Sides rounds;
  family.for_each([&](const Game& game) { check_corrected_bisection(trial, game, rounds); });
  rounds.expect_both();
  const std::string distributions = compare_decompositions(trial, family, Model::leontief);

  const Family larger(trial, {2, 3, 2}, {8, 6, 9, 5}, 20);
  larger.for_each(check_market_method);
  return fmt::format(
      "checked on {}; the bisection in its proof, not the theorem, is false as printed: {}; {}. "
      "Corrected (L = 0, H = 1, with rounding), it ends at the equilibrium, after {} rounds with a "
      "point and {} without in all. Its closing program and flows agree with a search on {}. The "
      "market method finds the equilibrium of {}. Running time is not tested",
      family.description(), printed, with_roots, rounds.yes, rounds.no, distributions,
      larger.description());
}

}  // namespace statements
