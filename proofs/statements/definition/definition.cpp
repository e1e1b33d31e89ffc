#include "statements/definition/definition.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <stdexcept>

namespace statements {
namespace {

/// The Cobb-Douglas utility, to the power that makes its exponents whole.
Rational product_of_powers(const Vector& values, const Vector& outcome) {
  constexpr int greatest_exponent = 1000;
  aliquot::Integer scale = 1;
  for (const Rational& value : values) {
    scale = lcm(scale, value.denominator());
  }
  Rational product = 1;
  for (std::size_t x = 0; x < values.size(); ++x) {
    const Rational exponent = values[x] * scale;
    if (exponent > greatest_exponent) {
      throw std::invalid_argument("that Cobb-Douglas utility is too long to work out");
    }
    product *= pow(outcome[x], static_cast<std::uint64_t>(*exponent.numerator().to_int64()));
  }
  return product;
}

Rational utility_of(Model model, const Vector& values, const Vector& outcome) {
  if (model == Model::cobb_douglas) {
    return product_of_powers(values, outcome);
  }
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

Rational best_utility(Model model, Vector values, Vector others, Rational share) {
  if (model == Model::concave) {
    std::ranges::transform(values, values.begin(), &Rational::sign);
  }
  if (model == Model::leontief || model == Model::cobb_douglas || model == Model::concave) {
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

/// Whether her utility rises if she moves all, half or a thousandth of one payment elsewhere. This
/// rests on no argument about what is best, so it would expose a wrong one in best_utility().
bool has_gainful_shift(Model model, const Vector& values, const Vector& outcome,
                       const Vector& strategy) {
  const Rational before = utility_of(model, values, outcome);
  for (std::size_t from = 0; from < values.size(); ++from) {
    for (std::size_t to = 0; to < values.size() && !strategy[from].is_zero(); ++to) {
      for (const int parts : {1, 2, 1000}) {
        Vector after = outcome;
        after[from] -= strategy[from] / parts;
        after[to] += strategy[from] / parts;
        if (utility_of(model, values, after) > before) {
          return true;
        }
      }
    }
  }
  return false;
}

bool can_gain(Model model, const Vector& values, const Vector& outcome, const Vector& strategy) {
  Vector others(outcome.size());
  std::ranges::transform(outcome, strategy, others.begin(), std::minus());
  const Rational own = utility_of(model, values, outcome);
  const Rational best = best_utility(model, values, others, total(strategy));
  if (own > best) {
    throw std::logic_error("a strategy beats the best response");
  }
  const bool is_curved = model == Model::cobb_douglas || model == Model::concave;
  return own < best || (is_curved && has_gainful_shift(model, values, outcome, strategy));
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
