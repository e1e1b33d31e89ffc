#include "aliquot/market/smooth_takes.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "aliquot/market/elementary.hpp"

namespace aliquot::detail {
namespace {

constexpr double log_price_range = 250;
constexpr double least_take = 1e-100;
constexpr double no_cap = std::numeric_limits<double>::infinity();
constexpr double longest_step_past_cap = 8;  // In temperatures.
constexpr double least_curvature = 0.01;     // Over the take.

}  // namespace

SmoothTakes::SmoothTakes(const Market& market, const SmoothMarket& smooth)
    : is_proportional_(market.gauge.is_proportional()),
      is_additive_(market.gauge.is_additive()),
      spending_(smooth.spending()),
      log_caps_(market.alternative_count, no_cap),
      origins_(market.alternative_count, is_additive_ ? 0 : 1),
      takes_(market.alternative_count) {
  for (Index x = 0; x < market.alternative_count; ++x) {
    if (const Rational* cap = market.gauge.cap(x)) {
      log_caps_[x] = smooth.log_part(*cap);
    }
  }
}

double SmoothTakes::opening_mark() const {
  const auto count = static_cast<double>(takes_.size());
  return is_additive_ ? 1 / count : -logarithm(count);
}

void SmoothTakes::centre(Index x, double take, double cap_mark) {
  log_caps_[x] = std::clamp(cap_mark, -1.0, 1.0);
  origins_[x] = std::max(take, least_take) / exponential(std::min(log_caps_[x], 0.0));
}

void SmoothTakes::evaluate(std::vector<double>& marks) {
  for (std::size_t x = 0; x < marks.size(); ++x) {
    marks[x] = std::clamp(marks[x], -log_price_range, log_caps_[x] < 1 ? log_price_range : 1);
    takes_[x] = is_additive_ ? origins_[x] + marks[x]
                             : origins_[x] * exponential(std::min(marks[x], log_caps_[x]));
  }
}

/// By ratios, an alternative that nobody values would fall for ever, so it stays where it is.
double SmoothTakes::excess(Index x) const {
  return is_additive_ || spending_[x] > 0 ? spending_[x] - takes_[x] : 0;
}

/// Past its cap it has none, and a cluster that is all full would be sent off without bound. What
/// stands in for it holds a step to a few temperatures, and fades as the market clears.
double SmoothTakes::curvature(Index x, double mark, double temperature) const {
  if (is_additive_) {
    return 1;
  }
  return mark < log_caps_[x] ? takes_[x]
                             : std::abs(excess(x)) / (longest_step_past_cap * temperature) +
                                   takes_[x] * least_curvature;
}

double SmoothTakes::jacobi_marks(const std::vector<double>& marks,
                                 const std::vector<double>& mobility, double temperature,
                                 std::vector<double>& next) const {
  constexpr double least_elasticity = 0.5;  // Spending that is far too high may soon give way.
  double error = 0;
  double taken = 0;
  for (Index x = 0; x < marks.size(); ++x) {
    next[x] = marks[x];
    if (spending_[x] > 0) {
      const double imbalance = logarithm(spending_[x] / takes_[x]);
      const double elasticity = std::max(mobility[x] / spending_[x],
                                         least_elasticity * std::min(std::abs(imbalance), 1.0));
      const double step = imbalance / (1 + elasticity / temperature);
      next[x] += step;
      taken += takes_[x] * exponential(step);
      error = std::max(error, std::abs(imbalance));
    }
  }
  const double shift = logarithm(taken);
  for (Index x = 0; x < marks.size(); ++x) {
    next[x] -= spending_[x] > 0 ? shift : 0;
  }
  return error;
}

/// Spending goes about as exp(-mark / t).
double SmoothTakes::outlier_step(Index x, double temperature) const {
  const double spending = spending_[x];
  if (!is_additive_) {
    const bool is_outlier = spending > 3 * takes_[x] || (spending > 0 && 3 * spending < takes_[x]);
    return is_outlier ? logarithm(spending / takes_[x]) * temperature / (1 + temperature) : 0;
  }
  const double take = std::max(takes_[x], temperature);  // Below it, Newton's method does well.
  if (spending > 3 * take) {
    return temperature * logarithm(spending / take);
  }
  return 3 * spending < takes_[x] && take > temperature
             ? (spending > 0 ? std::max(temperature * logarithm(spending / take), excess(x))
                             : excess(x))
             : 0;
}

}  // namespace aliquot::detail
