#pragma once

#include <cstddef>
#include <vector>

#include "aliquot/ellipsoid/equations.hpp"

namespace aliquot::detail {

/// An affine subspace. Each equation eliminates one coordinate, and those that stay free are
/// coordinates of the whole space, so a point's denominator is no larger in the slice.
class Slice {
 public:
  explicit Slice(Index dimension);

  /// Which coordinates of the whole space are free.
  const std::vector<Index>& free() const { return free_; }

  /// Adds equations over the free coordinates. Returns false if they contradict each other.
  bool restrict_to(std::vector<Equation> equations);

  /// From the free coordinates to the whole space.
  Point lift(Point point) const;

  /// The normal over the free coordinates that measures differences within the slice alike.
  Point project(Point normal) const;

 private:
  /// The coordinate at `position` among those then free is offset + factors . (the others).
  struct Elimination {
    std::ptrdiff_t position;
    Point factors;
    Rational offset;

    /// Rewrites a normal over the others, and returns the factor that the coordinate had.
    Rational substitute(Point& normal) const;
  };

  std::vector<Index> free_;
  std::vector<Elimination> eliminations_;
};

}  // namespace aliquot::detail
