#pragma once

#include <vector>

#include "aliquot/lp/rough_vector.hpp"

namespace aliquot::detail {

/// A standard form in floating point, scaled so that fixed tolerances suit most programs.
struct RoughProgram {
  Index first_slack() const { return size_of(columns) - size_of(rows); }

  std::vector<RoughVector> columns;
  std::vector<RoughVector> rows;

  // For each variable. A bound that is absent is infinite.
  std::vector<double> costs;
  std::vector<double> lower;
  std::vector<double> upper;
};

}  // namespace aliquot::detail
