#include "aliquot/models/leontief/guess.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "aliquot/models/leontief/newton_system.hpp"
#include "aliquot/models/leontief/smooth_market.hpp"

namespace aliquot::detail {
namespace {

constexpr double first_temperature = 0.5;
constexpr double last_temperature = 1e-10;  // Below it, rounding in the logarithms takes over.
constexpr double cooling = 4;
constexpr int most_steps = 30;  // At one temperature.
constexpr int most_halvings = 12;
constexpr double log_price_range = 400;

/// The log prices that minimise a smoothed market, as its temperature falls.
class CoolingPath {
 public:
  CoolingPath(const Game& game, Meter& meter)
      : meter_(meter),
        market_(game),
        log_prices_(game.alternative_count(), -std::log(game.alternative_count())),
        prices_(game.alternative_count()) {}

  Guess follow() {
    minimise();
    std::vector<double> warmer = log_prices_;
    while (temperature_ > last_temperature) {
      market_.drop_negligible_entries();
      temperature_ /= cooling;
      // The minimum moves nearly linearly in the temperature.
      for (std::size_t x = 0; x < warmer.size(); ++x) {
        const double moved = log_prices_[x] - std::exchange(warmer[x], log_prices_[x]);
        log_prices_[x] += moved / cooling;
      }
      minimise();
    }
    market_.drop_negligible_entries();
    evaluate();
    return {market_.ties(), market_.homes(log_prices_)};
  }

 private:
  void evaluate() {
    for (std::size_t x = 0; x < prices_.size(); ++x) {
      log_prices_[x] = std::clamp(log_prices_[x], -log_price_range, 1.0);
      prices_[x] = std::exp(log_prices_[x]);
    }
    market_.evaluate(log_prices_, temperature_);
  }

  /// Ends with the market evaluated within a fraction of the temperature from the minimum.
  void minimise() {
    evaluate();
    for (int count = 0; count < most_steps; ++count) {
      meter_.checkpoint("guess");
      ++meter_.work.newton_steps;
      correct_outliers();
      const std::vector<double> step = newton_step(market_, prices_, temperature_);
      const auto [least, greatest] = std::ranges::minmax(step);
      if (std::max(-least, greatest) < temperature_ / 2) {
        move(step, 1);
        break;
      }
      search_along(step);
    }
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

  /// Halves the step until it does not go far past the minimum along it. Slopes show that even
  /// where differences of the function itself would be lost in rounding.
  void search_along(const std::vector<double>& step) {
    const double descent = -slope_along(step);
    const std::vector<double> start = log_prices_;
    double length = 1;
    for (int count = 0; count < most_halvings; ++count, length /= 2) {
      log_prices_ = start;
      move(step, length);
      evaluate();
      if (slope_along(step) <= descent / 2) {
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
