#include "statements/definition/definition.hpp"

#include <algorithm>
#include <functional>
#include <optional>

namespace statements {
namespace {

Rational utility_of(Model model, const Vector& values, const Vector& outcome) {
  const Rational all_values = total(values);
  std::optional<Rational> least;
  Rational sum;
  for (std::size_t x = 0; x < values.size(); ++x) {
    const Rational& t = outcome[x];
    if (model == Model::l1) {
      sum -= abs(t - values[x] / all_values);
    } else if (values[x].is_zero()) {
      continue;
    } else if (model == Model::leontief) {
      least = least ? std::min(*least, t / values[x]) : t / values[x];
    } else {
      sum += model == Model::linear   ? values[x] * t
             : model == Model::convex ? t * t
                                      : t - t * t / 4;
    }
  }
  return least.value_or(sum);
}

/// The outcome that spends `money` on raising the least of outcome / height as far as it goes.
Vector water_fill(const Vector& heights, Vector outcome, const Rational& money) {
  std::vector<bool> wet(heights.size());
  for (std::size_t x = 0; x < heights.size(); ++x) {
    wet[x] = !heights[x].is_zero();
  }
  Rational level;
  for (std::size_t round = 0; round < heights.size(); ++round) {
    Rational volume = money;
    Rational width;
    for (std::size_t x = 0; x < heights.size(); ++x) {
      volume += wet[x] ? outcome[x] : 0;
      width += wet[x] ? heights[x] : 0;
    }
    level = volume / width;
    for (std::size_t x = 0; x < heights.size(); ++x) {
      wet[x] = wet[x] && outcome[x] <= level * heights[x];
    }
  }
  for (std::size_t x = 0; x < heights.size(); ++x) {
    outcome[x] = wet[x] ? level * heights[x] : outcome[x];
  }
  return outcome;
}

/// The utilities of adding all of `money` to one alternative.
Vector vertex_utilities(Model model, const Vector& values, const Vector& start,
                        const Rational& money) {
  Vector utilities;
  for (std::size_t x = 0; x < values.size(); ++x) {
    Vector outcome = start;
    outcome[x] += money;
    utilities.push_back(utility_of(model, values, outcome));
  }
  return utilities;
}

/// For the linear, Leontief, convex and l1 models.
Rational best_utility(Model model, const Vector& values, Vector others, Rational share) {
  if (model == Model::leontief) {
    return utility_of(model, values, water_fill(values, others, share));
  }
  if (model == Model::l1) {  // Money gains just where it closes a gap, and the gaps take it all.
    const Rational all_values = total(values);
    for (std::size_t x = 0; x < values.size(); ++x) {
      const Rational paid = std::clamp(values[x] / all_values - others[x], Rational(), share);
      others[x] += paid;
      share -= paid;
    }
    return utility_of(model, values, others);
  }
  // A convex function is greatest at a vertex.
  return std::ranges::max(vertex_utilities(model, values, others, share));
}

/// The concave utility and the logarithm of the Cobb-Douglas one are smooth and concave, so a
/// strategy is best unless she can shift money to an alternative of greater slope.
bool has_gainful_shift(Model model, const Vector& values, const Vector& outcome,
                       const Vector& strategy) {
  const auto is_steeper = [&](std::size_t x, std::size_t y) {
    return model == Model::cobb_douglas
               ? values[x] * outcome[y] > values[y] * outcome[x]
               : values[x].sign() * (1 - outcome[x] / 2) > values[y].sign() * (1 - outcome[y] / 2);
  };
  for (std::size_t from = 0; from < values.size(); ++from) {
    for (std::size_t to = 0; to < values.size(); ++to) {
      if (!strategy[from].is_zero() && is_steeper(to, from)) {
        return true;
      }
    }
  }
  return false;
}

bool can_gain(Model model, const Vector& values, const Vector& outcome, const Vector& strategy) {
  if (model == Model::cobb_douglas || model == Model::concave) {
    return has_gainful_shift(model, values, outcome, strategy);
  }
  Vector others(outcome.size());
  std::ranges::transform(outcome, strategy, others.begin(), std::minus());
  return utility_of(model, values, outcome) != best_utility(model, values, others, total(strategy));
}

}  // namespace

bool is_equilibrium_by_definition(const Game& game, Model model, const Profile& profile) {
  const Distribution outcome = sum_of_strategies(game, profile);
  for (Index group = 0; group < game.group_count(); ++group) {
    const Vector strategy = strategy_of(game, profile, group);
    if (std::ranges::min(strategy) < 0 || total(strategy) != game.share(group) ||
        can_gain(model, values_of(game, group), outcome, strategy)) {
      return false;
    }
  }
  return true;
}

Rational utility_by_definition(const Game& game, Model model, Index group,
                               const Distribution& outcome) {
  return utility_of(model, values_of(game, group), outcome);
}

/// A concave function is least at a vertex. So is the convex utility, if she disapproves of some
/// alternative; if not, it is least where the others level the amounts.
Rational secured_utility(const Game& game, Model model, Index group, const Vector& strategy) {
  const Vector values = values_of(game, group);
  const Rational rest = 1 - game.share(group);
  const Vector levelled = water_fill(Vector(values.size(), 1), strategy, rest);
  return std::min(std::ranges::min(vertex_utilities(model, values, strategy, rest)),
                  utility_of(model, values, levelled));
}

}  // namespace statements
