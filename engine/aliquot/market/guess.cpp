#include "aliquot/market/guess.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "aliquot/market/newton_system.hpp"
#include "aliquot/market/smooth_market.hpp"

namespace aliquot::detail {
namespace {

constexpr double first_temperature = 0.25;
constexpr double last_temperature = 1e-10;  // Below it, rounding in the logarithms takes over.
constexpr int easy_steps = 6;               // At one temperature.
constexpr int most_steps = 100;
constexpr int most_halvings = 30;
constexpr double log_price_range = 250;
constexpr double least_tie = 1e-9;  // The part of money and price that a final tie must carry.

/// What part of money and price an entry must carry to stay in contention. As the market cools,
/// ties form long chains along which errors add up, and it costs little to keep more. Where
/// Newton's method has had a hard time, prices are still sliding, and much more is kept.
double negligible_at(double temperature, bool was_hard) {
  return std::pow(std::clamp(std::pow(temperature, 3.5), 1e-30, 1e-4), was_hard ? 4 : 1);
}

/// The log prices that minimise a smoothed market, as its temperature falls.
class CoolingPath {
 public:
  CoolingPath(const Game& game, Meter& meter)
      : meter_(meter),
        market_(game),
        log_prices_(game.alternative_count(), -std::log(game.alternative_count())),
        prices_(game.alternative_count()) {}

  Guess follow() {
    int steps = minimise();
    std::vector<double> warmer = log_prices_;
    double last_fall = temperature_;
    bool was_hard = false;
    while (temperature_ > last_temperature) {
      was_hard |= steps > easy_steps;
      market_.drop_entries(negligible_at(temperature_, was_hard));
      const double fall = temperature_ * (steps > easy_steps ? 0.5 : 0.75);
      temperature_ -= fall;
      // The minimum moves nearly linearly in the temperature.
      for (std::size_t x = 0; x < warmer.size(); ++x) {
        const double moved = log_prices_[x] - std::exchange(warmer[x], log_prices_[x]);
        log_prices_[x] += moved * fall / last_fall;
      }
      last_fall = fall;
      steps = minimise();
    }
    market_.drop_entries(least_tie);
    evaluate();
    return {market_.ties(), market_.homes(log_prices_)};
  }

 private:
  void evaluate() {
    for (std::size_t x = 0; x < prices_.size(); ++x) {
      log_prices_[x] = std::clamp(log_prices_[x], -log_price_range, 1.0);
      prices_[x] = std::exp(log_prices_[x]);
    }
    meter_.checkpoint("guess");
    market_.evaluate(log_prices_, temperature_);
  }

  /// Gets within a fraction of the temperature from the minimum, and returns the number of steps.
  int minimise() {
    evaluate();
    for (int count = 1; count < most_steps; ++count) {
      meter_.checkpoint("guess");
      ++meter_.work.newton_steps;
      correct_outliers();
      const std::vector<double> step = newton_step(market_, prices_, temperature_);
      const auto [least, greatest] = std::ranges::minmax(step);
      const double reach = std::max(-least, greatest) / temperature_;
      if (reach < 0.5) {
        move(step, 1);
        return count;
      }
      search_along(step, reach);
    }
    return most_steps;
  }

  /// Where spending is many times the price or a small part of it, Newton's method crawls or
  /// overshoots. Spending goes about as price^(-1/t), which gives a step that does neither.
  void correct_outliers() {
    bool moved = false;
    for (std::size_t x = 0; x < prices_.size(); ++x) {
      const double spending = market_.spending()[x];
      if (spending > 0 && (spending > 3 * prices_[x] || 3 * spending < prices_[x])) {
        log_prices_[x] += (std::log(spending) - log_prices_[x]) * temperature_ / (1 + temperature_);
        moved = true;
      }
    }
    if (moved) {
      evaluate();
    }
  }

  /// Halves the step until it stops short of the minimum along it. Slopes show that even where
  /// differences of the function would be lost in rounding. A step of few temperatures, its
  /// `reach`, meets no sharp bend, and may go a little past.
  void search_along(const std::vector<double>& step, double reach) {
    const double descent = -slope_along(step);
    const std::vector<double> start = log_prices_;
    double length = 1;
    for (int count = 0; count < most_halvings; ++count, length /= 2) {
      log_prices_ = start;
      move(step, length);
      evaluate();
      if (slope_along(step) <= (length * reach < 2 ? descent / 2 : 0)) {
        return;
      }
    }
  }

  double slope_along(const std::vector<double>& step) const {
    double slope = 0;
    for (std::size_t x = 0; x < step.size(); ++x) {
      slope += (prices_[x] - market_.spending()[x]) * step[x];
    }
    return slope;
  }

  void move(const std::vector<double>& step, double length) {
    for (std::size_t x = 0; x < step.size(); ++x) {
      log_prices_[x] += length * step[x];
    }
  }

  Meter& meter_;
  SmoothMarket market_;
  std::vector<double> log_prices_;
  std::vector<double> prices_;
  double temperature_ = first_temperature;
};

}  // namespace

Guess guess_ties(const Game& game, Meter& meter) { return CoolingPath(game, meter).follow(); }

}  // namespace aliquot::detail
