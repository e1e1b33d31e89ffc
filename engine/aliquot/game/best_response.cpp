#include "aliquot/game/best_response.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "aliquot/game/utility.hpp"

namespace aliquot {
namespace detail {
namespace {

/// Raises the least amount per value as far as `share` goes. That maximises the minimum, and it
/// evens out the slopes of a Cobb-Douglas or a concave utility.
std::vector<Entry> fill_from_below(std::vector<Entry> values, const Distribution& others,
                                   const Rational& share) {
  const auto level_of = [&](const Entry& value) {
    return others[value.alternative] / value.amount;
  };
  std::ranges::stable_sort(values, {}, level_of);
  Rational money = share;
  Rational width;
  std::size_t reached = 0;
  do {
    money += others[values[reached].alternative];
    width += values[reached].amount;
  } while (++reached < values.size() && level_of(values[reached]) < money / width);
  values.resize(reached);
  for (Entry& entry : values) {
    entry.amount = money / width * entry.amount - others[entry.alternative];
  }
  std::ranges::sort(values, {}, &Entry::alternative);
  return values;
}

/// Money gains exactly where it closes a gap to her peak, and the gaps add up to her share or more.
std::vector<Entry> fill_gaps(const std::vector<Entry>& peak, const Distribution& others,
                             Rational share) {
  std::vector<Entry> strategy;
  for (const auto& [x, wanted] : peak) {
    if (Rational paid = std::min(share, wanted - others[x]); paid.sign() > 0) {
      share -= paid;
      strategy.push_back({x, std::move(paid)});
    }
  }
  return strategy;
}

}  // namespace

std::vector<Entry> best_response(const Game& game, Model model, const Distribution& others,
                                 Index group) {
  std::vector<Entry> values = game.values(group);
  const Rational& share = game.share(group);
  const auto funding = [&](const Entry& value) -> const Rational& {
    return others[value.alternative];
  };
  switch (model) {
    case Model::linear:
      return {{std::ranges::max(values, {}, &Entry::amount).alternative, share}};
    case Model::convex:
      return {{std::ranges::max(values, {}, funding).alternative, share}};
    case Model::l1:
      return fill_gaps(normalised(std::move(values)), others, share);
    case Model::concave:
      for (Entry& value : values) {
        value.amount = 1;
      }
      [[fallthrough]];
    case Model::leontief:
    case Model::cobb_douglas:
      return fill_from_below(std::move(values), others, share);
  }
  throw std::invalid_argument("not a model");
}

Distribution shifted(Distribution distribution, const std::vector<Entry>& strategy, int sign) {
  for (const auto& [x, amount] : strategy) {
    distribution[x] += sign * amount;
  }
  return distribution;
}

}  // namespace detail

std::vector<Entry> best_response(const Game& game, Model model, const Profile& profile,
                                 Index group) {
  detail::require_group(game, group);
  Distribution distribution = distribution_of(game, profile);
  return detail::best_response(
      game, model, detail::shifted(std::move(distribution), profile.strategy(group), -1), group);
}

}  // namespace aliquot
