#include "aliquot/game/best_response.hpp"

#include <algorithm>
#include <functional>
#include <stdexcept>
#include <utility>

#include "aliquot/game/ideals.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/game/utility.hpp"

namespace aliquot {
namespace detail {
namespace {

/// What one agent faces.
struct Position {
  const Game& game;
  const Distribution& others;
  const Rational& share;

  /// As much of `offer` as the cap lets her pay.
  Rational allowed(Index x, const Rational& offer) const {
    const Rational* const cap = game.cap(x);
    return std::max(cap == nullptr ? offer : std::min(offer, *cap - others[x]), Rational());
  }
};

/// An alternative whose level is (amount - floor) / width.
struct Basin {
  Index alternative;
  Rational width;
  Rational floor{};
};

/// Raises the lowest level as far as her share goes, leaving behind what is full. That maximises a
/// minimum, and it evens out the slopes of a utility that is a sum of concave terms.
std::vector<Entry> fill_from_below(const std::vector<Basin>& basins, const Position& her) {
  std::vector<std::pair<Rational, Rational>> turns;  // A level, and the width that opens there.
  for (const auto& [x, width, floor] : basins) {
    turns.emplace_back((her.others[x] - floor) / width, width);
    if (her.game.cap(x) != nullptr) {
      turns.emplace_back(turns.back().first + her.allowed(x, her.share) / width, -width);
    }
  }
  std::ranges::sort(turns);
  Rational level;
  Rational open_width;
  Rational left = her.share;
  for (const auto& [next, width] : turns) {
    const Rational cost = (next - level) * open_width;
    if (cost >= left) {
      break;
    }
    left -= cost;
    level = next;
    open_width += width;
  }
  level += open_width.is_zero() ? 0 : left / open_width;
  std::vector<Entry> strategy;
  for (const auto& [x, width, floor] : basins) {
    if (Rational paid = her.allowed(x, floor + level * width - her.others[x]); !paid.is_zero()) {
      strategy.push_back({x, std::move(paid)});
    }
  }
  return strategy;
}

/// Brings each alternative in turn up to the amount that is listed, while her money lasts.
std::vector<Entry> fill_in_turn(const std::vector<Entry>& goals, const Position& her) {
  std::vector<Entry> strategy;
  Rational left = her.share;
  for (const auto& [x, goal] : goals) {
    if (Rational paid = her.allowed(x, std::min(left, goal - her.others[x])); !paid.is_zero()) {
      left -= paid;
      strategy.push_back({x, std::move(paid)});
    }
  }
  std::ranges::sort(strategy, {}, &Entry::alternative);
  return strategy;
}

std::vector<Basin> basins_of(const Game& game, Model model, Index group) {
  std::vector<Basin> basins;
  if (model == Model::l2) {  // Her level ends at 0 or below, so she pays for nothing else.
    for (const auto& [x, peak] : normalised(game.values(group))) {
      basins.push_back({x, 1, peak});
    }
    return basins;
  }
  const unsigned power = model == Model::ces ? game.elasticity(group) : 1;
  for (const auto& [x, value] : game.values(group)) {
    basins.push_back({x, model == Model::concave ? 1 : proportion_of(value, power)});
  }
  return basins;
}

}  // namespace

std::vector<Entry> best_response(const Game& game, Model model, const Distribution& others,
                                 Index group, const Rational& money) {
  std::vector<Entry> values = game.values(group);
  const Position her{game, others, money};
  const auto funding = [&](const Entry& value) -> const Rational& {
    return others[value.alternative];
  };
  switch (const Model hers = game.model(group, model)) {
    case Model::linear:
      std::ranges::stable_sort(values, std::greater(), &Entry::amount);
      for (Entry& goal : values) {
        goal.amount = 1;
      }
      return fill_in_turn(values, her);
    case Model::convex:
      return {{std::ranges::max(values, {}, funding).alternative, her.share}};
    case Model::l1:  // Money gains exactly where it closes a gap to her peak.
      return fill_in_turn(normalised(std::move(values)), her);
    case Model::leontief:
    case Model::cobb_douglas:
    case Model::concave:
    case Model::ces:
    case Model::l2:
      return fill_from_below(basins_of(game, hers, group), her);
  }
  throw std::invalid_argument("not a model");
}

Distribution shifted(Distribution distribution, const std::vector<Entry>& strategy, int sign) {
  for (const auto& [x, amount] : strategy) {
    distribution[x] = sign > 0 ? distribution[x] + amount : distribution[x] - amount;
  }
  return distribution;
}

}  // namespace detail

std::vector<Entry> best_response(const Game& game, Model model, const Profile& profile,
                                 Index group) {
  detail::require_group(game, group);
  detail::require_playable(game, model);
  Distribution distribution = distribution_of(game, profile);
  return detail::best_response(
      game, model, detail::shifted(std::move(distribution), profile.strategy(group), -1), group,
      game.share(group));
}

}  // namespace aliquot
