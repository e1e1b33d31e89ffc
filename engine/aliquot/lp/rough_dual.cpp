#include "aliquot/lp/rough_dual.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace aliquot::detail {
namespace {

/// The dual simplex method, with Forrest and Goldfarb's steepest edge and a ratio test that flips
/// bounds. It keeps the reduced costs feasible by shifting any cost that is not. Each round of
/// steps begins with fresh factors and values, and only a round of no steps is believed. A cap on
/// the steps makes it stop.
class RoughDual {
 public:
  RoughDual(RoughBasis& basis, Meter& meter) : at_(basis), meter_(meter) {}

  Index run() && {
    begin_round();
    nudge_costs();
    for (std::size_t steps = 0; steps < at_.most_steps(); ++steps) {
      meter_.checkpoint("simplex, guessing");
      const Index position = choose_leaving();
      const Step step = position == no_index ? Step::none : take_step(position);
      if (at_.inverse.exchanges() > 0) {
        if (step != Step::taken || at_.inverse.is_worn()) {
          at_.factorize();
          begin_round();
        }
      } else if (step == Step::unsound) {
        merits_[position] = 0;
      } else {
        return position == no_index ? no_index : at_.basis[position];
      }
    }
    return no_index;
  }

 private:
  enum class Step { taken, none, unsound };

  /// The length of the dual step at which a variable's reduced cost changes sign.
  struct Breakpoint {
    double ratio;
    double size;  ///< Of its pivot.
    Index variable;
  };

  static constexpr double least_weight = 1e-4;

  /// A flip across more than this would drown the other values in rounding error.
  bool can_flip(Index k) const { return at_.upper[k] - at_.lower[k] < 1e7; }

  void flip(Index k) {
    at_.rest(k, at_.statuses[k] == Status::at_lower ? Status::at_upper : Status::at_lower);
  }

  void shift_cost(Index k, double change) {
    at_.costs[k] += change;
    at_.reduced_costs[k] += change;
  }

  /// Uneven, and away from the sign that would have the variable move.
  double nudge(Index k) {
    const int side =
        int{at_.statuses[k] == Status::at_lower} - int{at_.statuses[k] == Status::at_upper};
    return side * at_.jitter() * (500 * at_.cost_tolerance + 5e-7 * std::abs(at_.costs[k]));
  }

  /// Breaks the ties on which the method would stall.
  void nudge_costs() {
    for (Index k = 0; k < size_of(at_.costs); ++k) {
      if (at_.statuses[k] != Status::basic) {
        shift_cost(k, nudge(k));
      }
    }
  }

  void begin_round() {
    at_.compute_reduced_costs();
    for (Index k = 0; k < size_of(at_.costs); ++k) {
      if (at_.gain(k) > at_.cost_tolerance) {
        can_flip(k) ? flip(k) : shift_cost(k, nudge(k) - at_.reduced_costs[k]);
      }
    }
    at_.compute_values();
    merits_.resize(at_.basis.size());
    for (Index position = 0; position < size_of(merits_); ++position) {
      rate(position);
    }
  }

  /// How far the variable is outside its bounds, if that is positive.
  double excess(Index k) const {
    return std::max(at_.lower[k] - at_.values[k], at_.values[k] - at_.upper[k]);
  }

  void rate(Index position) {
    const Index k = at_.basis[position];
    const double gap = excess(k);
    merits_[position] = gap * gap / at_.weights[k] * static_cast<double>(gap > at_.value_tolerance);
  }

  Index choose_leaving() const {
    Index best = no_index;
    double greatest = 0;
    for (Index position = 0; position < size_of(merits_); ++position) {
      if (merits_[position] > greatest) [[unlikely]] {
        greatest = merits_[position];
        best = position;
      }
    }
    return best;
  }

  /// Lists those of the variables that can move the leaving one in `direction`, up to the first
  /// that cannot flip.
  void list_breakpoints(double direction) {
    double limit = std::numeric_limits<double>::infinity();
    breakpoints_.clear();
    for (const auto& [k, value] : at_.row) {
      const double side = std::copysign(1.0, -direction * value);
      const double size = std::abs(value);
      const double room = side * at_.reduced_costs[k];
      const bool is_stuck = at_.statuses[k] == (side > 0 ? Status::at_upper : Status::at_lower);
      // One branch that is seldom taken costs less than three.
      if ((int{room <= limit * size} & int{size > RoughBasis::least_pivot} & int{!is_stuck}) != 0) {
        breakpoints_.push_back({room / size, size, k});
        if (!can_flip(k)) {
          limit = std::min(limit, std::max(room + at_.cost_tolerance, 0.0) / size);
        }
      }
    }
    std::erase_if(breakpoints_, [&](const Breakpoint& point) { return !(point.ratio <= limit); });
  }

  /// Passes breakpoints, flipping their variables, while the leaving one stays outside its bounds.
  /// They go in Harris's groups: those within the tolerance of being next. The largest pivot of the
  /// last group enters, or that of an earlier one if it is far larger. Sets `flips_`.
  Index ratio_test(double slope) {
    // Equal ratios are ordered too, so that every library's heap gives the same result.
    const auto is_later = [](const Breakpoint& a, const Breakpoint& b) {
      return a.ratio > b.ratio || (a.ratio == b.ratio && a.variable > b.variable);
    };
    std::ranges::make_heap(breakpoints_, is_later);
    flips_.clear();
    Index entering = no_index;
    std::size_t passed = 0;
    for (double largest = 0; slope > 0 && !breakpoints_.empty();) {
      const std::size_t before = flips_.size();
      Breakpoint best = breakpoints_.front();
      double limit = std::numeric_limits<double>::infinity();
      while (!breakpoints_.empty() && breakpoints_.front().ratio <= limit) {
        const Breakpoint point = breakpoints_.front();
        std::ranges::pop_heap(breakpoints_, is_later);
        breakpoints_.pop_back();
        const Index k = point.variable;
        limit = std::min(limit, std::max(point.ratio + at_.cost_tolerance / point.size, 0.0));
        slope = can_flip(k) ? slope - point.size * (at_.upper[k] - at_.lower[k]) : 0;
        best = point.size > best.size ? point : best;
        flips_.push_back(k);
      }
      largest = std::max(largest, best.size);
      if (best.size >= std::min(largest / 10, 1.0)) {
        entering = best.variable;
        passed = before;
      }
    }
    flips_.resize(passed);
    return entering;
  }

  Step take_step(Index position) {
    const Index leaving = at_.basis[position];
    const bool must_rise = at_.values[leaving] < at_.lower[leaving];
    at_.load_row(position);
    list_breakpoints(must_rise ? 1 : -1);
    const Index entering = ratio_test(excess(leaving));
    if (entering == no_index) {
      return Step::none;
    }
    at_.load_column(entering);
    if (!at_.is_sound(position, entering)) {
      return Step::unsound;
    }
    if (at_.gain(entering) > 0) {
      shift_cost(entering, -at_.reduced_costs[entering]);
    }
    make_flips();
    const double pivot = at_.column[position];
    const double bound = must_rise ? at_.lower[leaving] : at_.upper[leaving];
    at_.move(entering, (at_.values[leaving] - bound) / pivot);
    update_weights(entering, pivot);
    at_.exchange(position, entering, must_rise ? Status::at_lower : Status::at_upper);
    for (const Index changed : at_.column.support) {
      rate(changed);
    }
    ++meter_.work.pivots;
    return Step::taken;
  }

  void make_flips() {
    if (flips_.empty()) {
      return;
    }
    changes_.reset(at_.basis.size());
    for (const Index k : flips_) {
      const double before = at_.values[k];
      flip(k);
      changes_.add_multiple(before - at_.values[k], at_.program.columns[k]);
    }
    at_.inverse.solve_column(changes_);
    for (const Index position : changes_.support) {
      at_.values[at_.basis[position]] += changes_[position];
      rate(position);
    }
  }

  /// An exchange subtracts a multiple of the pivot's row of B⁻¹ from each other row.
  void update_weights(Index entering, double pivot) {
    double weight = 0;
    for (const Index row : at_.multipliers.support) {
      weight += at_.multipliers[row] * at_.multipliers[row];
    }
    Scattered& overlaps = at_.multipliers;
    at_.inverse.solve_column(overlaps);
    const double reciprocal = 1 / pivot;
    for (const Index position : at_.column.support) {
      const double multiple = at_.column[position] * reciprocal;
      double& other = at_.weights[at_.basis[position]];
      other =
          std::max(least_weight, other + multiple * (multiple * weight - 2 * overlaps[position]));
    }
    at_.weights[entering] = std::max(least_weight, weight * reciprocal * reciprocal);
  }

  RoughBasis& at_;
  Meter& meter_;
  std::vector<double> merits_;  ///< For each position, its squared excess over its weight.
  std::vector<Breakpoint> breakpoints_;
  std::vector<Index> flips_;
  Scattered changes_;
};

}  // namespace

Index run_dual_simplex(RoughBasis& basis, Meter& meter) { return RoughDual(basis, meter).run(); }

}  // namespace aliquot::detail
