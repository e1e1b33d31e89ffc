#pragma once

#include <vector>

#include "aliquot/market/smooth_market.hpp"

namespace aliquot::detail {

/// The gauge in floating point: what each alternative takes at the mark of its price. That is the
/// exponential up to the cap, or in a market of differences the mark itself.
class SmoothTakes {
 public:
  SmoothTakes(const Market& market, const SmoothMarket& smooth);

  /// For a price of an equal part of the budget.
  double opening_mark() const;

  /// Measures its mark from a price at which it takes `take`, and puts its cap at `cap_mark`.
  void centre(Index x, double take, double cap_mark);

  /// Also brings the marks within the range that the guess can use.
  void evaluate(std::vector<double>& marks);

  /// What was spent on it beyond what it takes.
  double excess(Index x) const;

  /// How fast its take grows with its mark, for Newton's method.
  double curvature(Index x, double mark, double temperature) const;

  /// Where spending is many times the take or a small part of it, Newton's method crawls or
  /// overshoots. This is a step for the mark that does neither, and elsewhere 0.
  double outlier_step(Index x, double temperature) const;

  bool is_proportional() const { return is_proportional_; }

  /// Where takes are proportional: sets `next` to the marks after a step of Jacobi's method, and
  /// returns the greatest logarithm of spending over take, or of take over spending, before it.
  double jacobi_marks(const std::vector<double>& marks, const std::vector<double>& mobility,
                      double temperature, std::vector<double>& next) const;

 private:
  bool is_proportional_;
  bool is_additive_;
  const std::vector<double>& spending_;
  std::vector<double> log_caps_;
  std::vector<double> origins_;  ///< What a mark of 0 would take without a cap.
  std::vector<double> takes_;
};

}  // namespace aliquot::detail
