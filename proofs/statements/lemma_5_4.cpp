// The Leontief equilibrium is rational, and of polynomial length. The lemma stands, but the
// explicit bound in its proof leaves out the denominator of the shares.

#include <algorithm>

#include "statements/definition/definition.hpp"
#include "statements/harness/clones.hpp"
#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

using aliquot::Integer;

Integer greatest_value(const Game& game) {
  Rational greatest;
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    greatest = std::max(greatest, std::ranges::max(values_of(game, agent)));
  }
  return greatest.numerator();
}

Integer printed_bound(const Game& game) {
  return game.alternative_count() * pow(greatest_value(game), game.alternative_count() - 1);
}

Integer greatest_denominator(const Vector& numbers) {
  return std::ranges::max(numbers, {}, &Rational::denominator).denominator();
}

std::string refute_printed_bound(Trial& trial) {
  const Game game = game_of({{1, 0}, {0, 1}, {0, 1}});
  const aliquot::Equilibrium solution = checked_solution(game, Model::leontief);
  trial.certify("equilibrium", game, Model::leontief, solution);
  expect(greatest_denominator(solution.distribution) > printed_bound(game),
         "the counterexample exceeds the printed bound");
  return fmt::format("{} give {}, with a denominator above m vmax^(m-1) = {}", text(game),
                     text(solution.distribution), printed_bound(game).to_string());
}

/// Checks the corrected bounds, and those that the ellipsoid method relies on.
void check_corrected_bounds(const Game& game, const Distribution& distribution) {
  Vector point;
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    point.push_back(utility_by_definition(game, Model::leontief, agent, distribution));
  }
  const Integer bound = share_denominator(game) * printed_bound(game);
  expect(greatest_denominator(distribution) <= bound, "the amounts meet the corrected bound");
  expect(greatest_denominator(point) <= bound * greatest_value(game),
         "the utilities meet the corrected bound");

  point.insert(point.end(), distribution.begin(), distribution.end());
  Integer common = 1;
  for (const Rational& number : point) {
    common = lcm(common, number.denominator());
  }
  const aliquot::EncodingBounds engine = encoding_bounds(game);
  expect(engine.distribution_denominator == bound && common <= engine.common_denominator &&
             encoding_length(point) <= engine.encoding_length,
         "the engine's bounds hold");
}

}  // namespace

std::string lemma_5_4(Trial& trial) {
  const std::string counterexample = refute_printed_bound(trial);
  const Family family(trial, {3, 3, 2}, {6, 5, 9, 5}, 20);
  Sides exceeding;
  family.for_each([&](const Game& game) {
    const Distribution distribution = checked_solution(game, Model::leontief).distribution;
    check_corrected_bounds(game, distribution);
    exceeding.add(greatest_denominator(distribution) > printed_bound(game));
  });
  exceeding.expect_both();
  return fmt::format(
      "checked on {}; the explicit bound in its proof, not the lemma, is false as printed: {}. "
      "That bound fails in {} games and holds in {}. Corrected, denominators are at most D m "
      "vmax^(m-1) in amounts and D m vmax^m in utilities in all, where D is the common denominator "
      "of the shares",
      family.description(), counterexample, exceeding.yes, exceeding.no);
}

}  // namespace statements
