#include "aliquot/lp/rough_primal.hpp"

#include <algorithm>
#include <cmath>

namespace aliquot::detail {
namespace {

/// The primal simplex method, with Harris's Devex rule and ratio test. Where a step would have
/// length 0, the bound in its way gives a little, so that the method does not stall. Rounds and the
/// cap on steps are as in the dual method.
class RoughPrimal {
 public:
  RoughPrimal(RoughBasis& basis, Meter& meter)
      : at_(basis), meter_(meter), weights_(basis.costs.size(), 1) {}

  Index run() && {
    begin_round();
    for (std::size_t steps = 0; steps < at_.most_steps(); ++steps) {
      meter_.checkpoint("simplex, guessing");
      const Index entering = choose_entering();
      const Step step = entering == no_index ? Step::none : take_step(entering);
      if (at_.inverse.exchanges() > 0) {
        if (step != Step::taken || at_.inverse.is_worn()) {
          at_.factorize();
          begin_round();
        }
      } else if (step == Step::unsound) {
        at_.reduced_costs[entering] = 0;
      } else if (step == Step::none) {
        return entering;
      }
    }
    return no_index;
  }

 private:
  enum class Step { taken, none, unsound };

  void begin_round() {
    at_.compute_reduced_costs();
    at_.compute_values();
  }

  Index choose_entering() const {
    Index best = no_index;
    double greatest = 0;
    for (Index k = 0; k < size_of(weights_); ++k) {
      const double gain = at_.gain(k);
      if (gain > at_.cost_tolerance && gain > greatest * weights_[k]) {
        greatest = gain / weights_[k];
        best = k;
      }
    }
    return best;
  }

  /// How far the basic variable at a position can go, falling if `fall` is positive.
  double room(Index position, double fall) const {
    const Index k = at_.basis[position];
    return std::max(0.0, fall > 0 ? at_.values[k] - at_.lower[k] : at_.upper[k] - at_.values[k]);
  }

  /// Of the basic variables that are within the tolerance of being the first to reach a bound, the
  /// one with the largest pivot. no_index if the entering one crosses its `width` before that.
  Index ratio_test(double direction, double width) const {
    double limit = width;
    for (const Index position : at_.column.support) {
      if (const double rate = at_.column[position]; std::abs(rate) > RoughBasis::least_pivot) {
        const double reach = room(position, direction * rate) + at_.value_tolerance;
        limit = std::min(limit, reach / std::abs(rate));
      }
    }
    Index best = no_index;
    double largest = RoughBasis::least_pivot;
    for (const Index position : at_.column.support) {
      const double size = std::abs(at_.column[position]);
      if (limit < width && size > largest &&
          room(position, direction * at_.column[position]) / size <= limit) {
        largest = size;
        best = position;
      }
    }
    return best;
  }

  Step take_step(Index entering) {
    const double direction = at_.reduced_costs[entering] < 0 ? 1 : -1;
    const double width = at_.upper[entering] - at_.lower[entering];
    at_.load_column(entering);
    const Index position = ratio_test(direction, width);
    if (position == no_index) {
      if (std::isinf(width)) {
        return Step::none;
      }
      at_.move(entering, direction * width);
      at_.rest(entering, direction > 0 ? Status::at_upper : Status::at_lower);
      return Step::taken;
    }
    const double pivot = at_.column[position];
    at_.load_row(position);
    if (!at_.is_sound(position, entering)) {
      return Step::unsound;
    }
    const Index leaving = at_.basis[position];
    const bool falls = direction * pivot > 0;
    const double least_way =
        at_.lower[leaving] < at_.upper[leaving]
            ? at_.value_tolerance * at_.jitter() * std::min(1.0, std::abs(pivot))
            : 0;
    const double way = std::max(room(position, direction * pivot), least_way);
    at_.move(entering, direction * way / std::abs(pivot));
    if (at_.lower[leaving] == at_.upper[leaving]) {
      at_.lower[leaving] = at_.upper[leaving] = at_.values[leaving];
    } else {
      (falls ? at_.lower : at_.upper)[leaving] = at_.values[leaving];
    }
    update_weights(entering, leaving, pivot);
    at_.exchange(position, entering, falls ? Status::at_lower : Status::at_upper);
    ++meter_.work.pivots;
    return Step::taken;
  }

  /// The estimates only grow, so they start afresh when they have grown far.
  void update_weights(Index entering, Index leaving, double pivot) {
    const double per_unit = weights_[entering] / std::abs(pivot);
    for (const auto& [k, value] : at_.row) {
      weights_[k] = std::max(weights_[k], std::abs(value) * per_unit);
    }
    weights_[leaving] = std::max(1.0, per_unit);
    if (per_unit > 1e6) {
      std::ranges::fill(weights_, 1);
    }
  }

  RoughBasis& at_;
  Meter& meter_;
  std::vector<double> weights_;  ///< For each nonbasic variable, about the length of its edge.
};

}  // namespace

Index run_primal_simplex(RoughBasis& basis, Meter& meter) {
  return RoughPrimal(basis, meter).run();
}

}  // namespace aliquot::detail
