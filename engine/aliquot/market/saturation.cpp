#include "aliquot/market/saturation.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace aliquot::detail {
namespace {

/// Levels fill in falling order of their ratios. `moving` is the money that may still be spent.
Rational least_factor(const Levels& flow, const std::vector<Rational>& caps, Rational budget,
                      Rational moving) {
  std::vector<std::pair<Rational, Rational>> levels;  // A ratio, and the sum of the caps.
  levels.reserve(flow.levels.size());
  for (const Level& level : flow.levels) {
    levels.emplace_back(level.ratio, 0);
  }
  for (Index x = 0; x < caps.size(); ++x) {
    levels[flow.level_of_sink[x]].second += caps[x];
  }
  std::ranges::sort(levels, std::greater());
  Rational last_filled = 1;
  for (const auto& [ratio, room] : levels) {
    if (ratio.is_zero() || budget * ratio <= moving) {
      break;
    }
    budget -= room;
    moving -= room * ratio;
    last_filled = std::max(last_filled, 1 / ratio);
  }
  return moving.is_zero() ? last_filled : budget / moving;
}

}  // namespace

Saturation::Saturation(const Game& game, bool spend_all, Meter& meter)
    : is_saturated(game.alternative_count()), source_of(game.group_count(), no_index) {
  const GameData& data = game.detail();
  std::vector<Rational> caps(game.alternative_count(), 1);  // In units of money, where positive.
  for (Index x = 0; x < caps.size(); ++x) {
    if (const Rational* cap = game.cap(x)) {
      is_saturated[x] = cap->is_zero();
      caps[x] = cap->is_zero() ? 1 : *cap * data.total_money;
    }
  }

  Lists choices;
  std::vector<Integer> money;
  choices.reserve(game.group_count(), data.values.columns.item_count());
  money.reserve(game.group_count());
  Integer moving = data.total_money;
  for (Index group = 0; group < game.group_count(); ++group) {
    const std::span<const Index> valued = data.values.columns[group];
    if (std::ranges::any_of(valued, [&](Index x) { return !data.caps[x]; })) {
      continue;
    }
    const std::size_t before = choices.item_count();
    for (const Index x : valued) {
      if (!is_saturated[x]) {
        choices.push(x);
      }
    }
    if (choices.item_count() == before) {
      moving -= data.money[group];
      continue;
    }
    source_of[group] = choices.size();
    choices.close();
    money.push_back(data.money[group]);
  }
  flow = split_into_levels({choices, money, game.alternative_count()}, caps, meter);

  if (spend_all) {
    factor = least_factor(flow, caps, data.total_money, moving);
  }
  for (const Level& level : flow.levels) {
    const Rational offered = level.ratio * factor;
    paid_parts.push_back(offered > 1 ? 1 / offered : 1);
  }
  for (Index x = 0; x < caps.size(); ++x) {
    is_saturated[x] = is_saturated[x] || flow.of(x).ratio * factor >= 1;
  }
}

}  // namespace aliquot::detail
