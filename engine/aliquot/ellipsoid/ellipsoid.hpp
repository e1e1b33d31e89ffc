#pragma once

#include <cstdint>
#include <vector>

#include "aliquot/ellipsoid/oracle.hpp"
#include "aliquot/exact/lattice.hpp"
#include "aliquot/exact/logarithm.hpp"

namespace aliquot {

namespace detail {

/// The centre and the axes, as integers over 2^precision.
struct EllipsoidData {
  std::vector<Integer> centre;
  IntegerMatrix axes;
  std::uint64_t precision = 0;
  FixedLog log_volume = 0;  ///< A lower bound on log |det axes|, and close to it.
};

}  // namespace detail

/// The points centre + axes z with |z| <= 1, on dyadic rationals.
///
/// A cut replaces it by the least ellipsoid around one half, rounded, and then inflated by a factor
/// 1 + 2^-32 that provably covers the rounding. In dimension n its volume shrinks by a factor of at
/// least exp(1/(2n + 2)). The precision grows as it gets thin.
class Ellipsoid {
 public:
  static constexpr Index max_dimension = 512;

  /// Around a box that has a positive width in each of its 1 to max_dimension coordinates.
  explicit Ellipsoid(const Box& box);

  Index dimension() const { return detail::size_of(data_.centre); }
  Point centre() const;

  /// By rows.
  std::vector<Point> axes() const;

  Box bounding_box() const;

  /// Keeps the points y with normal . y >= normal . centre. Returns false, and changes no point,
  /// if the normal is zero, or if the margin is so large that the cut clearly misses them all.
  bool cut(const Cut& cut);

  /// The length of the longest integer that it stores.
  std::uint64_t bits() const;

  const detail::EllipsoidData& detail() const { return data_; }

 private:
  std::uint64_t longest_entry() const;
  std::uint64_t ensure_precision();
  void shrink_toward(const std::vector<Integer>& direction);

  detail::EllipsoidData data_;
  Integer stretch_;  ///< The factor for all axes, over 2^60.
  Integer squeeze_;  ///< What is taken off it along the cut.
  detail::FixedLog log_shrinkage_ = 0;
};

}  // namespace aliquot
