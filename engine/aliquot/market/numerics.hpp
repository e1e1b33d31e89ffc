#pragma once

// The guess's dense linear algebra. Eigen is slow to compile, so only numerics.cpp includes it.

#include <span>

namespace aliquot::detail {

/// Replaces `right_side` by the solution of a positive definite system. `matrix` is square, with
/// its lower triangle stored by columns, and is overwritten. Returns false if rounding has made it
/// indefinite.
bool solve_positive_definite(std::span<double> matrix, std::span<double> right_side);

}  // namespace aliquot::detail
