// S(z0) has a strong separation oracle. A point lists a utility for each agent, and then an amount
// for each alternative.

#include <algorithm>
#include <optional>

#include "statements/definition/definition.hpp"
#include "statements/definition/grid.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

bool meets_linear_constraints(const Game& game, const aliquot::Point& point) {
  const Vector amounts(point.begin() + game.group_count(), point.end());
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    for (const auto& [alternative, value] : game.values(agent)) {
      if (amounts[alternative] < point[agent] * value) {
        return false;
      }
    }
  }
  return std::ranges::min(point) >= 0 && total(amounts) == 1;
}

bool reaches_level(const Game& game, const Rational& z0, const aliquot::Point& point) {
  Rational product = 1;
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    product *= point[agent];
  }
  return product >= pow(z0, game.group_count());
}

/// Each distribution in sixths with its utilities, and a copy with one coordinate disturbed.
Matrix points_to_separate(Random& random, const Game& game) {
  Matrix points;
  for (const Distribution& distribution : grid(game.alternative_count(), 6)) {
    aliquot::Point point;
    for (Index agent = 0; agent < game.group_count(); ++agent) {
      point.push_back(utility_by_definition(game, Model::leontief, agent, distribution));
    }
    point.insert(point.end(), distribution.begin(), distribution.end());
    points.push_back(point);
    Rational& coordinate = point.begin()[random.between(0, static_cast<int>(point.size()) - 1)];
    coordinate += Rational(random.between(-3, 3), 12);
    points.push_back(point);
  }
  return points;
}

struct OracleAnswers {
  int members = 0;
  Sides cuts_by_mean;
};

void check_oracle(Trial& trial, const Game& game, const Rational& z0, OracleAnswers& answers) {
  const Matrix points = points_to_separate(trial.random(), game);
  const auto is_outside = [&](const aliquot::Point& point) {
    return !meets_linear_constraints(game, point) || !reaches_level(game, z0, point);
  };
  Matrix members = points;
  std::erase_if(members, is_outside);

  const auto check = [&](const aliquot::Point& point) {
    const std::optional<aliquot::Cut> cut = separate(game, z0, point);
    expect(cut.has_value() == is_outside(point), "the oracle cuts off just the points outside");
    if (cut) {
      for (const aliquot::Point& member : members) {
        const Rational gap = inner_product(cut->normal, member) - inner_product(cut->normal, point);
        expect(gap > 0 && gap >= cut->margin, "a cut separates its point from each member");
      }
    }
    if (is_spot_checked(cut ? answers.cuts_by_mean.add(meets_linear_constraints(game, point))
                            : ++answers.members)) {
      trial.certify(cut ? "level-set-cut" : "level-set-member", game, z0, point, cut);
    }
  };
  for (const aliquot::Point& point : points) {
    in_case([&] { return fmt::format("z0 = {} and the point {}", z0.to_string(), text(point)); },
            [&] { check(point); });
  }
}

}  // namespace

std::string lemma_5_6(Trial& trial) {
  const Family family(trial, {2, 2, 2}, {3, 3, 3}, 6);
  OracleAnswers answers;
  family.for_each([&](const Game& game) {
    for (const int denominator : {2, 6, 12}) {
      check_oracle(trial, game, Rational(1, denominator), answers);
    }
  });
  expect(answers.members > 0, "some point is in S(z0)");
  answers.cuts_by_mean.expect_both();
  return fmt::format(
      "checked on {}: at z0 = 1/2, 1/6 and 1/12 the oracle accepts {} points of S(z0), and cuts "
      "off {} that break a linear constraint and {} whose mean is too low; each cut separates its "
      "point from every member tried",
      family.description(), answers.members, answers.cuts_by_mean.no, answers.cuts_by_mean.yes);
}

}  // namespace statements
