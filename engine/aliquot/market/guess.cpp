#include "aliquot/market/guess.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "aliquot/market/newton_system.hpp"
#include "aliquot/market/smooth_market.hpp"
#include "aliquot/market/smooth_takes.hpp"

namespace aliquot::detail {
namespace {

constexpr double first_temperature = 0.25;
constexpr double last_temperature = 1e-10;  // Below it, rounding in the logarithms takes over.
constexpr int easy_steps = 6;               // At one temperature.
constexpr int most_steps = 100;
constexpr int most_halvings = 30;
constexpr double least_tie = 1e-9;  // The part of money and price that a final tie must carry.

/// What part of money and price an entry must carry to stay in contention. As the market cools,
/// ties form long chains along which errors add up, and it costs little to keep more. Where
/// Newton's method has had a hard time, prices are still sliding, and much more is kept.
double negligible_at(double temperature, bool was_hard) {
  return std::pow(std::clamp(std::pow(temperature, 3.5), 1e-30, 1e-4), was_hard ? 4 : 1);
}

/// The marks of the prices that minimise a smoothed market, as its temperature falls.
class CoolingPath {
 public:
  CoolingPath(const Market& market, Meter& meter)
      : meter_(meter),
        market_(market),
        takes_(market, market_),
        marks_(market.alternative_count, takes_.opening_mark()) {}

  Guess follow() {
    int steps = minimise();
    std::vector<double> warmer = marks_;
    double last_fall = temperature_;
    bool was_hard = false;
    while (temperature_ > last_temperature) {
      was_hard |= steps > easy_steps;
      market_.drop_entries(negligible_at(temperature_, was_hard));
      const double fall = temperature_ * (steps > easy_steps ? 0.5 : 0.75);
      temperature_ -= fall;
      // The minimum moves nearly linearly in the temperature.
      for (std::size_t x = 0; x < warmer.size(); ++x) {
        const double moved = marks_[x] - std::exchange(warmer[x], marks_[x]);
        marks_[x] += moved * fall / last_fall;
      }
      last_fall = fall;
      steps = minimise();
    }
    market_.drop_entries(least_tie);
    evaluate();
    return {market_.ties(), market_.homes(marks_)};
  }

 private:
  void evaluate() {
    takes_.evaluate(marks_);
    meter_.checkpoint("guess");
    market_.evaluate(marks_, temperature_);
  }

  /// Gets within a fraction of the temperature from the minimum, and returns the number of steps.
  int minimise() {
    evaluate();
    for (int count = 1; count < most_steps; ++count) {
      meter_.checkpoint("guess");
      ++meter_.work.newton_steps;
      correct_outliers();
      const std::vector<double> step = next_step();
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

  std::vector<double> next_step() const {
    std::vector<double> excess(marks_.size());
    std::vector<double> curvatures(marks_.size());
    for (Index x = 0; x < marks_.size(); ++x) {
      excess[x] = takes_.excess(x);
      curvatures[x] = takes_.curvature(x, marks_[x], temperature_);
    }
    return newton_step(market_, std::move(excess), curvatures, temperature_);
  }

  void correct_outliers() {
    bool moved = false;
    for (Index x = 0; x < marks_.size(); ++x) {
      const double step = takes_.outlier_step(x, temperature_);
      marks_[x] += step;
      moved |= step != 0;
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
    const std::vector<double> start = marks_;
    double length = 1;
    for (int count = 0; count < most_halvings; ++count, length /= 2) {
      marks_ = start;
      move(step, length);
      evaluate();
      if (slope_along(step) <= (length * reach < 2 ? descent / 2 : 0)) {
        return;
      }
    }
  }

  double slope_along(const std::vector<double>& step) const {
    double slope = 0;
    for (Index x = 0; x < step.size(); ++x) {
      slope -= takes_.excess(x) * step[x];
    }
    return slope;
  }

  void move(const std::vector<double>& step, double length) {
    for (std::size_t x = 0; x < step.size(); ++x) {
      marks_[x] += length * step[x];
    }
  }

  Meter& meter_;
  SmoothMarket market_;
  SmoothTakes takes_;
  std::vector<double> marks_;
  double temperature_ = first_temperature;
};

}  // namespace

Guess guess_ties(const Market& market, Meter& meter) { return CoolingPath(market, meter).follow(); }

}  // namespace aliquot::detail
