// What the leading bits of integers tell, in time that does not depend on their length.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>

#include "checker/reading/number.hpp"

namespace checker {

inline constexpr std::size_t limb_bits =
    std::numeric_limits<boost::multiprecision::limb_type>::digits;

/// The number of bits of |n|.
inline std::size_t bit_length(const Integer& n) {
  const std::size_t top = n.backend().size() - 1;
  return top * limb_bits + static_cast<std::size_t>(std::bit_width(n.backend().limbs()[top]));
}

/// |n| without its last `dropped` bits. At most 63 may be left.
inline std::uint64_t leading_bits(const Integer& n, std::size_t dropped) {
  std::uint64_t bits = 0;
  for (std::size_t i = dropped / limb_bits; i < n.backend().size(); ++i) {
    const std::uint64_t limb = n.backend().limbs()[i];
    const std::size_t place = i * limb_bits;
    bits |= place < dropped ? limb >> (dropped - place) : limb << (place - dropped);
  }
  return bits;
}

/// A whole number is known to lie from lower × 2^shift to upper × 2^shift.
struct Bracket {
  std::uint64_t lower;
  std::uint64_t upper;
  std::size_t shift;

  /// Of |n|, with bounds of at most 2^31.
  static Bracket of(const Integer& n) {
    const std::size_t dropped = std::max<std::size_t>(bit_length(n), 31) - 31;
    const std::uint64_t bits = leading_bits(n, dropped);
    return {bits, dropped == 0 ? bits : bits + 1, dropped};
  }

  /// Of |a b|, with bounds of at most 2^62.
  static Bracket of_product(const Integer& a, const Integer& b) {
    const Bracket first = of(a);
    const Bracket second = of(b);
    return {first.lower * second.lower, first.upper * second.upper, first.shift + second.shift};
  }

  /// Compares the bounds in the larger of the two units, rounded down. If one is less than the
  /// other then, it was before.
  bool is_below(const Bracket& other) const {
    const std::size_t unit = std::max(shift, other.shift);
    const auto in_units = [&](std::uint64_t bound, std::size_t its_shift) {
      return bound >> std::min<std::size_t>(unit - its_shift, 63);
    };
    return in_units(upper, shift) < in_units(other.lower, other.shift);
  }
};

}  // namespace checker
