#pragma once

#include <cstdint>
#include <vector>

#include "aliquot/exact/unreduced.hpp"
#include "aliquot/lp/rough_program.hpp"
#include "aliquot/lp/standard_form.hpp"

namespace aliquot::detail {

/// Rounds a standard form to floating point. Rows and columns are scaled by powers of two to
/// coefficients near 1, and so are typical costs and bounds. Slacks keep the coefficient 1.
class Scaling {
 public:
  /// It refers to the form.
  explicit Scaling(const StandardForm& form);

  const RoughProgram& program() const { return rough_; }

  /// The iterative refinement of Gleixner, Steffy and Wolter. Moves the origin to a basic solution,
  /// and replaces the costs by its reduced costs; neither changes which bases are optimal. Then
  /// magnifies both until the worst violations, which rounding had hidden, are near 1.
  void magnify(const std::vector<Unreduced>& values, const std::vector<Unreduced>& reduced_costs);

 private:
  void round_bounds(const std::vector<Unreduced>& origin);
  void round_costs(const std::vector<Unreduced>& exact_costs);

  const StandardForm& form_;
  RoughProgram rough_;
  std::vector<std::int64_t> units_;  ///< Variable k is measured in 2^(units_[k] + value_unit_),
  std::int64_t value_unit_ = 0;
  std::int64_t cost_unit_ = 0;  ///< and its cost in 2^(cost_unit_ − units_[k]).
};

}  // namespace aliquot::detail
