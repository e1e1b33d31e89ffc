#include "aliquot/market/guess.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "aliquot/market/elementary.hpp"
#include "aliquot/market/newton_system.hpp"
#include "aliquot/market/smooth_market.hpp"
#include "aliquot/market/smooth_takes.hpp"

namespace aliquot::detail {
namespace {

constexpr double first_temperature = 0.25;
constexpr double rounding_temperature = 1e-10;  // Below it, rounding may take over.
constexpr int easy_steps = 6;                   // At one temperature.
constexpr int most_steps = 100;
constexpr int most_halvings = 30;
constexpr double least_tie = 1e-9;  // The part of money and price that a final tie must carry.

/// What part of money and price an entry must carry to stay in contention. As the market cools,
/// ties form long chains along which errors add up, and it costs little to keep more. Where
/// Newton's method has had a hard time, prices are still sliding, and much more is kept.
double negligible_at(double temperature, bool was_hard) {
  const double part =
      std::clamp(temperature * temperature * temperature * std::sqrt(temperature), 1e-30, 1e-4);
  return was_hard ? part * part * part * part : part;
}

/// The marks of the prices that minimise a smoothed market, as its temperature falls.
class CoolingPath {
 public:
  CoolingPath(SmoothMarket& market, SmoothTakes& takes, std::vector<double>& marks, Cooling cooling,
              Meter& meter)
      : meter_(meter), market_(market), takes_(takes), marks_(marks), cooling_(cooling) {}

  Guess follow() {
    int steps = minimise();
    std::vector<double> warmer = marks_;
    double last_fall = temperature_;
    bool was_hard = false;
    int idle_turns = 0;  // In a row, at which one step was enough.
    while (temperature_ > cooling_.unit * cooling_.depth &&
           (steps < most_steps || temperature_ > rounding_temperature)) {
      was_hard |= steps > easy_steps;
      market_.drop_entries(negligible_at(temperature_ / cooling_.unit, was_hard), false);
      idle_turns = steps == 1 ? idle_turns + 1 : 0;
      const double divisor = steps > easy_steps ? 2 : idle_turns > 1 ? 16 : 4;
      const double fall = temperature_ - temperature_ / divisor;
      temperature_ -= fall;
      // The minimum moves nearly linearly in the temperature.
      for (std::size_t x = 0; x < warmer.size(); ++x) {
        const double moved = marks_[x] - std::exchange(warmer[x], marks_[x]);
        marks_[x] += moved * fall / last_fall;
      }
      last_fall = fall;
      steps = minimise();
    }
    market_.drop_entries(least_tie, true);
    evaluate();
    return market_.guess(marks_);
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
    if (temperature_ > warm_temperature && takes_.is_proportional() && relax()) {
      return 2;  // Easy, but not idle.
    }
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

  /// Jacobi's method: each mark moves as if the others stood still, and then all so that the takes
  /// add up to the budget. A step is one pass, and on a warm market that is well connected it does
  /// nearly as well as Newton's. No mark is further from the minimum than the greatest logarithm
  /// of spending over take. Returns whether that falls steadily to about the temperature.
  bool relax() {
    std::vector<double> next(marks_.size());
    for (double last_error = std::numeric_limits<double>::max();; evaluate()) {
      ++meter_.work.newton_steps;
      const double error = takes_.jacobi_marks(marks_, market_.mobility(), temperature_, next);
      if (!(error < last_error * 0.7)) {
        return false;
      }
      marks_.swap(next);
      if (error < 2 * temperature_) {
        return true;
      }
      last_error = error;
    }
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
  SmoothMarket& market_;
  SmoothTakes& takes_;
  std::vector<double>& marks_;
  Cooling cooling_;
  double temperature_ = first_temperature * cooling_.unit;
};

}  // namespace

Guess follow_cooling(SmoothMarket& market, SmoothTakes& takes, std::vector<double>& marks,
                     Cooling cooling, Meter& meter) {
  return CoolingPath(market, takes, marks, cooling, meter).follow();
}

Guess guess_ties(const Market& market, Meter& meter) {
  const Integer budget = market.budget();
  std::vector<double> value_marks;
  value_marks.reserve(market.values.numbers.size());
  for (const Rational& value : market.values.numbers) {
    spend(1);
    value_marks.push_back(market.gauge.is_additive() ? approximately(value / budget)
                                                     : logarithm(value));
  }
  SmoothMarket smooth(market, market.values, std::move(value_marks));
  SmoothTakes takes(market, smooth);
  std::vector<double> marks(market.alternative_count, takes.opening_mark());
  return follow_cooling(smooth, takes, marks, {1, rounding_temperature}, meter);
}

}  // namespace aliquot::detail
