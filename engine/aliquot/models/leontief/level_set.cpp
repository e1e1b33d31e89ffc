#include "aliquot/models/leontief/level_set.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/game/utility.hpp"

namespace aliquot {
namespace detail {
namespace {

/// (mean / z0)^exponent, as a fraction that is not reduced.
struct MeanPower {
  Integer above = 1;
  Integer below = 1;
  Integer exponent;
};

MeanPower mean_power(const Game& game, const Rational& z0, const Point& point) {
  constexpr std::uint64_t most_bits = 3'000'000;
  const std::vector<Integer> exponents = proportional_integers(
      std::vector<Rational>(game.detail().money.begin(), game.detail().money.end()));
  std::vector<Rational> ratios;
  Integer bits;
  for (Index group = 0; group < game.group_count(); ++group) {
    ratios.push_back(point[group] / z0);
    bits += exponents[group] * ratios.back().bits();
  }
  if (bits > most_bits) {
    throw LimitError(
        "comparing the geometric mean with z0 would take numbers of over a million digits; there "
        "are too many agents, or their weights are too long");
  }
  MeanPower power;
  for (Index group = 0; group < game.group_count(); ++group) {
    const auto exponent = static_cast<std::uint64_t>(*exponents[group].to_int64());
    power.above *= pow(ratios[group].numerator(), exponent);
    power.below *= pow(ratios[group].denominator(), exponent);
    power.exponent += exponent;
  }
  return power;
}

void require_level(const Rational& z0) {
  if (z0.sign() <= 0) {
    throw InputError("z0 must be positive");
  }
}

}  // namespace

Point point_of(const Game& game, const Distribution& distribution) {
  Point point;
  for (Index group = 0; group < game.group_count(); ++group) {
    point.push_back(utility(game, Model::leontief, group, distribution).lower);
  }
  point.insert(point.end(), distribution.begin(), distribution.end());
  return point;
}

std::optional<Cut> linear_cut(const Game& game, const Point& point) {
  const Index n = game.group_count();
  Cut cut{Point(point.size())};
  for (std::size_t j = 0; j < point.size(); ++j) {
    if (point[j].sign() < 0 || (j < n && point[j].is_zero())) {
      cut.normal[j] = 1;
      cut.margin = -point[j];
      return cut;
    }
  }
  if (const Rational excess = sum(std::span(point).subspan(n)) - 1; !excess.is_zero()) {
    std::fill(cut.normal.begin() + n, cut.normal.end(), -excess.sign());
    cut.margin = abs(excess);
    return cut;
  }
  const SparseRows& values = game.detail().values;
  for (Index group = 0; group < n; ++group) {
    for (std::size_t at = values.columns.start(group); at < values.columns.stop(group); ++at) {
      const Index amount = n + values.columns.item(at);
      if (const Rational needed = point[group] * values.number_at(at); needed > point[amount]) {
        cut.normal[group] = -values.number_at(at);
        cut.normal[amount] = 1;
        cut.margin = needed - point[amount];
        return cut;
      }
    }
  }
  return std::nullopt;
}

Point mean_gradient(const Game& game, const Point& point) {
  Point gradient(point.size());
  for (Index group = 0; group < game.group_count(); ++group) {
    gradient[group] = game.share(group) * game.count(group) / point[group];
  }
  return gradient;
}

EmptinessProof bound_on_mean(const Game& game, const Equilibrium& equilibrium) {
  EmptinessProof proof;
  for (Index group = 0; group < game.group_count(); ++group) {
    for (Entry& part : proof.multipliers.emplace_back(equilibrium.profile.strategy(group))) {
      part.amount *= game.count(group) / equilibrium.distribution[part.alternative];
    }
  }
  return proof;
}

}  // namespace detail

/// By the inequality of the means, gradient . y >= z0 / mean on S(z0), while at the point it is 1.
/// With r = (mean / z0)^D < 1, the difference is r^(-1/D) - 1 >= (1 - r) / D.
std::optional<Cut> separate(const Game& game, const Rational& z0, const Point& point) {
  detail::require_in_paper(game, Model::leontief, "S(z0)");
  detail::require_level(z0);
  if (point.size() != std::size_t{game.group_count()} + game.alternative_count()) {
    throw InputError("a point needs a utility for each group, and an amount for each alternative");
  }
  if (std::optional<Cut> cut = detail::linear_cut(game, point)) {
    return cut;
  }
  const auto [above, below, exponent] = detail::mean_power(game, z0, point);
  if (above >= below) {
    return std::nullopt;
  }
  // Rounding the margin down to 32 bits spares a gcd of long numbers.
  const Integer gap = below - above;
  const std::uint64_t places = below.bits() - gap.bits() + 32;
  return Cut{detail::mean_gradient(game, point),
             Rational(floor_divide(gap << places, below), exponent << places)};
}

std::variant<Point, EmptinessProof> decide_level_set(const Game& game, const Rational& z0,
                                                     const Equilibrium& equilibrium) {
  detail::require_in_paper(game, Model::leontief, "S(z0)");
  Point optimum = detail::point_of(game, equilibrium.distribution);
  if (!separate(game, z0, optimum)) {
    return optimum;
  }
  return detail::bound_on_mean(game, equilibrium);
}

}  // namespace aliquot
