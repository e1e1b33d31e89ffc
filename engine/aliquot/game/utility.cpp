#include "aliquot/game/utility.hpp"

#include <algorithm>
#include <stdexcept>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/game/kind.hpp"

namespace aliquot {
namespace detail {

Rational power_of(Model model, const UtilityOptions& options) {
  if (options.bits < 2) {
    throw std::invalid_argument("a precision needs at least 2 bits");
  }
  if (model == Model::concave) {
    Rational power = options.power.value_or(Rational(1, 2));
    if (power <= 0 || power >= 1) {
      throw InputError("the concave model needs a power between 0 and 1");
    }
    return power;
  }
  if (model == Model::convex) {
    Rational power = options.power.value_or(2);
    if (power <= 1 || power > 1000) {
      throw InputError("the convex model needs a power above 1, and at most 1000");
    }
    return power;
  }
  if (options.power) {
    throw InputError("only the concave and convex models take a power");
  }
  return 1;
}

Rational power_of(const Game& game, Model model, Index group, const UtilityOptions& options) {
  const Model hers = game.model(group, model);
  const bool is_for_her =
      common_model(game, model) || hers == Model::concave || hers == Model::convex;
  return power_of(hers, {is_for_her ? options.power : std::nullopt, options.bits});
}

Rational total_of(const std::vector<Entry>& entries) {
  Rational total;
  for (const Entry& entry : entries) {
    total += entry.amount;
  }
  return total;
}

std::vector<Entry> normalised(std::vector<Entry> entries) {
  const Rational total = total_of(entries);
  for (Entry& entry : entries) {
    entry.amount /= total;
  }
  return entries;
}

void require_group(const Game& game, Index group) {
  if (group >= game.group_count()) {
    throw std::invalid_argument("the game has no such group");
  }
}

void require_distribution(const Game& game, const Distribution& distribution) {
  if (distribution.size() != game.alternative_count()) {
    throw InputError("a distribution needs an amount for each alternative");
  }
  for (Index x = 0; x < distribution.size(); ++x) {
    if (distribution[x].sign() < 0) {
      throw InputError(fmt::format("the amount of {} is negative", quote(game.alternatives()[x])));
    }
    if (const Rational* cap = game.cap(x); cap != nullptr && distribution[x] > *cap) {
      throw InputError(fmt::format("{} gets {}, but its cap is {}", quote(game.alternatives()[x]),
                                   quote(distribution[x].to_string()), quote(cap->to_string())));
    }
  }
  if (const Rational total = sum(distribution); game.has_caps() ? total > 1 : total != 1) {
    throw InputError(fmt::format("the distribution adds up to {}, not to {} 1",
                                 quote(total.to_string()),
                                 game.has_caps() ? "at most" : "exactly"));
  }
}

namespace {

Enclosure geometric_mean(const std::vector<Entry>& exponents, const Distribution& distribution,
                         unsigned bits) {
  if (exponents.size() == 1) {
    return exactly(distribution[exponents.front().alternative]);
  }
  Enclosure logarithm;
  for (const auto& [x, exponent] : exponents) {
    if (distribution[x].is_zero()) {
      return {};
    }
    logarithm = logarithm + exponent * enclose_log(distribution[x], bits);
  }
  return enclose_exp(logarithm, bits);
}

Rational squared_distance(const std::vector<Entry>& peak, Distribution gaps) {
  for (const auto& [x, wanted] : peak) {
    gaps[x] -= wanted;
  }
  return dot(gaps, gaps);
}

Enclosure utility_of(const Game& game, Model model, Index group, const std::vector<Entry>& values,
                     const Distribution& distribution, const Rational& power, unsigned bits) {
  Rational result;
  Enclosure total;
  switch (model) {
    case Model::linear:
      for (const auto& [x, value] : values) {
        result += value * distribution[x];
      }
      return exactly(result);
    case Model::leontief:
      result = distribution[values.front().alternative] / values.front().amount;
      for (const auto& [x, value] : std::span(values).subspan(1)) {
        result = std::min(result, distribution[x] / value);
      }
      return exactly(result);
    case Model::l1:  // The distance is both their sums, less twice what they have in common.
      for (const auto& [x, peak] : normalised(values)) {
        result += std::min(peak, distribution[x]);
      }
      return exactly(2 * result - 1 - (game.has_caps() ? sum(distribution) : 1));
    case Model::l2:
      return exactly(-squared_distance(normalised(values), distribution));
    case Model::ces:
      for (const auto& [x, value] : values) {
        const unsigned k = game.elasticity(group);
        total = total + value * enclose_power(distribution[x], Rational(k - 1, k), bits);
      }
      return total;
    case Model::cobb_douglas:
      return geometric_mean(normalised(values), distribution, bits);
    case Model::concave:
    case Model::convex:
      for (const Entry& approval : values) {
        total = total + enclose_power(distribution[approval.alternative], power, bits);
      }
      return total;
  }
  throw std::invalid_argument("not a model");
}

}  // namespace
}  // namespace detail

Enclosure utility(const Game& game, Model model, Index group, const Distribution& distribution,
                  const UtilityOptions& options) {
  detail::require_group(game, group);
  const std::vector<Entry> values = game.values(group);
  if (distribution.size() != game.alternative_count() ||
      std::ranges::any_of(
          values, [&](const Entry& value) { return distribution[value.alternative].sign() < 0; })) {
    throw std::invalid_argument("that is no distribution of this game");
  }
  return detail::utility_of(game, game.model(group, model), group, values, distribution,
                            detail::power_of(game, model, group, options), options.bits);
}

}  // namespace aliquot
