#pragma once

#include <vector>

#include "aliquot/lp/program.hpp"

namespace aliquot::detail {

struct RoughEntry {
  Index index;
  double value;
};

using RoughVector = std::vector<RoughEntry>;

/// The equations of Tableau in floating point, to be minimised. Each row is scaled to a largest
/// coefficient of 1, and typical costs and bounds to 1, so that fixed tolerances suit most
/// programs.
struct RoughProgram {
  explicit RoughProgram(const LinearProgram& program);

  std::vector<RoughVector> columns;
  std::vector<RoughVector> rows;

  // For each variable. A bound that is absent is infinite.
  std::vector<double> costs;
  std::vector<double> lower;
  std::vector<double> upper;
};

}  // namespace aliquot::detail
