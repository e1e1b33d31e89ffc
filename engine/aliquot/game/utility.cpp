#include "aliquot/game/utility.hpp"

#include <algorithm>
#include <stdexcept>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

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
  }
  if (const Rational total = sum(distribution); total != 1) {
    throw InputError(
        fmt::format("the distribution adds up to {}, not to exactly 1", quote(total.to_string())));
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

Enclosure utility_of(Model model, const std::vector<Entry>& values,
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
    case Model::l1:  // Both sum to 1, so the distance is twice what they do not have in common.
      for (const auto& [x, peak] : normalised(values)) {
        result += std::min(peak, distribution[x]);
      }
      return exactly(2 * result - 2);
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
  return detail::utility_of(model, values, distribution, detail::power_of(model, options),
                            options.bits);
}

}  // namespace aliquot
