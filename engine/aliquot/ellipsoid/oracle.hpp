#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "aliquot/exact/rational.hpp"

namespace aliquot {

using Point = std::vector<Rational>;

/// Separates a point from a set: normal . y > normal . point for every y in the set.
struct Cut {
  Point normal;
  /// The difference is at least this, if the oracle knows as much. It can end a search early.
  Rational margin{};
};

/// A strong separation oracle for a convex set: nothing for a point of the set, and else a cut.
using Oracle = std::function<std::optional<Cut>(const Point&)>;

/// The points between two corners.
struct Box {
  Point lower;
  Point upper;
};

}  // namespace aliquot
