#include "support/definition.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace support {
namespace {

using aliquot::Index;
using aliquot::Model;
using Row = std::vector<Rational>;

/// `concave` takes g(t) = t - t^2/4, and `convex` takes g(t) = t^2.
Rational utility(Model model, const Row& values, const Row& outcome) {
  const Rational total = aliquot::detail::sum(values);
  std::optional<Rational> least;
  Rational sum;
  for (std::size_t x = 0; x < values.size(); ++x) {
    const Rational& t = outcome[x];
    if (model == Model::l1) {
      sum -= abs(t - values[x] / total);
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

/// The outcome that spends `share` on raising the least of outcome / height as far as it goes.
Row water_fill(const Row& heights, Row outcome, const Rational& share) {
  std::vector<bool> wet(heights.size());
  for (std::size_t x = 0; x < heights.size(); ++x) {
    wet[x] = !heights[x].is_zero();
  }
  Rational level;
  for (std::size_t round = 0; round < heights.size(); ++round) {
    Rational volume = share;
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

Rational best_utility(Model model, Row values, Row others, Rational share) {
  if (model == Model::concave) {
    std::ranges::transform(values, values.begin(), &Rational::sign);
  }
  if (model == Model::leontief || model == Model::concave) {
    return utility(model, values, water_fill(values, others, share));
  }
  if (model == Model::l1) {  // Money gains just where it closes a gap, and the gaps take it all.
    const Rational total = aliquot::detail::sum(values);
    for (std::size_t x = 0; x < values.size(); ++x) {
      const Rational paid = std::clamp(values[x] / total - others[x], Rational(), share);
      others[x] += paid;
      share -= paid;
    }
    return utility(model, values, others);
  }
  Rational best;  // A convex function is greatest at a vertex.
  for (std::size_t x = 0; x < values.size(); ++x) {
    Row outcome = others;
    outcome[x] += share;
    best = std::max(best, utility(model, values, outcome));
  }
  return best;
}

/// The logarithm of the utility is concave, so it is enough that no small shift of money raises it.
bool is_best_for_cobb_douglas(const Row& values, const Row& outcome, const Row& strategy) {
  for (std::size_t from = 0; from < values.size(); ++from) {
    for (std::size_t to = 0; to < values.size(); ++to) {
      if (!strategy[from].is_zero() && values[to] * outcome[from] > values[from] * outcome[to]) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace

Rational utility_by_definition(const aliquot::Game& game, Model model, Index group,
                               const aliquot::Distribution& outcome) {
  return utility(model, dense(game.values(group), game.alternative_count()), outcome);
}

Matrix grid(std::size_t size, int steps, const Rational& total) {
  if (size == 1 || steps == 0) {
    return {Row(size, total)};
  }
  Matrix points;
  for (int last = 0; last <= steps; ++last) {
    for (Row& point : grid(size - 1, steps - last, total * (steps - last) / steps)) {
      point.push_back(total * last / steps);
      points.push_back(std::move(point));
    }
  }
  return points;
}

std::vector<aliquot::Profile> grid_profiles(const aliquot::Game& game, int steps) {
  using Strategies = std::vector<std::vector<aliquot::Entry>>;
  std::vector<Strategies> all(1);
  for (Index group = 0; group < game.group_count(); ++group) {
    for (const Strategies& start : std::exchange(all, {})) {
      for (const Row& point : grid(game.alternative_count(), steps, game.share(group))) {
        std::vector<aliquot::Entry>& strategy = all.emplace_back(start).emplace_back();
        for (Index x = 0; x < point.size(); ++x) {
          strategy.push_back({x, point[x]});
        }
      }
    }
  }
  std::vector<aliquot::Profile> profiles;
  profiles.reserve(all.size());
  for (const Strategies& strategies : all) {
    profiles.emplace_back(game, strategies);
  }
  return profiles;
}

aliquot::Distribution sum_of_strategies(const aliquot::Game& game,
                                        const aliquot::Profile& profile) {
  Row outcome(game.alternative_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    for (const auto& [alternative, amount] : profile.strategy(group)) {
      outcome[alternative] += amount * game.count(group);
    }
  }
  return outcome;
}

bool is_equilibrium_by_definition(const aliquot::Game& game, Model model,
                                  const aliquot::Profile& profile) {
  const Row outcome = sum_of_strategies(game, profile);
  for (Index group = 0; group < game.group_count(); ++group) {
    const Row values = dense(game.values(group), game.alternative_count());
    const Row strategy = dense(profile.strategy(group), game.alternative_count());
    Row others(outcome.size());
    std::ranges::transform(outcome, strategy, others.begin(), std::minus());
    if (std::ranges::min(strategy) < 0 || aliquot::detail::sum(strategy) != game.share(group)) {
      return false;
    }
    if (model == Model::cobb_douglas ? !is_best_for_cobb_douglas(values, outcome, strategy)
                                     : utility(model, values, outcome) !=
                                           best_utility(model, values, others, game.share(group))) {
      return false;
    }
  }
  return true;
}

}  // namespace support
