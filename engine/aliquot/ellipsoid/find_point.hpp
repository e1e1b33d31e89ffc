#pragma once

#include <cstdint>
#include <optional>

#include "aliquot/base/control.hpp"
#include "aliquot/ellipsoid/oracle.hpp"

namespace aliquot {

/// The points that a search must not miss: those in the box whose coordinates have a common
/// denominator of at most `denominator`.
struct SoughtPoints {
  Box box;
  Integer denominator;

  /// Takes in every point whose encoding_length() is at most `length`.
  static SoughtPoints of_encoding_length(Index dimension, std::uint64_t length);
};

struct SearchOptions {
  /// Whether LLL may use floating point to propose equations, each of which is tested exactly.
  bool guess = true;
  Control control{};
};

struct SearchResult {
  /// A point of the set, which need not be a sought one. Nothing proves that the set has no sought
  /// point.
  std::optional<Point> point;
  /// With a point: a box that holds every sought point of the set, to start a later search from.
  Box box;
  Index equations = 0;  ///< How many dimensions LLL removed.
  Work work{};
};

/// Lemma 5.5, for any convex set, with or without volume.
///
/// Central cuts shrink an ellipsoid that holds the set's sought points, until its centre is in the
/// set, or a cut misses it, or it is so small that LLL finds an equation which all those points
/// satisfy. The search then goes on within that equation, in a lower dimension. In dimension 0 one
/// point is left, and the oracle is asked about it. docs/ellipsoid.md bounds the work.
SearchResult find_point(const Oracle& oracle, const SoughtPoints& sought,
                        const SearchOptions& options = {});

namespace detail {

/// Counts its work on `meter`, not in the result.
SearchResult find_point(const Oracle& oracle, const SoughtPoints& sought, bool guess, Meter& meter);

}  // namespace detail
}  // namespace aliquot
