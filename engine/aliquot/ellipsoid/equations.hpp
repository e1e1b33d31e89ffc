#pragma once

#include <vector>

#include "aliquot/ellipsoid/ellipsoid.hpp"

namespace aliquot::detail {

/// normal . y = level.
struct Equation {
  Point normal;
  Rational level;
};

/// Equations that hold for every point of the ellipsoid whose coordinates have a common denominator
/// of at most `bound`.
///
/// For integers a and b, a . y - b is a multiple of 1/denominator at such a point. So it is 0 there
/// if |a . centre - b| + |axes^T a| < 1/bound. These two terms measure a vector in a lattice whose
/// determinant is that of the axes. LLL proposes short vectors, and each is tested exactly. One
/// passes once that determinant is below (2^(n/4 + 1) bound)^-(n + 1).
std::vector<Equation> forced_equations(const Ellipsoid& ellipsoid, const Integer& bound, bool guess,
                                       Meter& meter);

}  // namespace aliquot::detail
