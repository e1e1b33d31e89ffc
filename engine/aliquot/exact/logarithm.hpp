#pragma once

#include <cstdint>

#include "aliquot/exact/rational.hpp"

namespace aliquot::detail {

/// A binary logarithm in units of 2^-28, found with integer arithmetic alone. Sums of these settle
/// most comparisons of products; those within the error bound are left to exact arithmetic.
using FixedLog = std::int64_t;

inline constexpr unsigned fixed_log_bits = 28;

/// fixed_log() differs from the true logarithm by less than this many units.
inline constexpr FixedLog fixed_log_error = 2;

/// For a positive number of fewer than 2^31 bits, so that a sum of 16 logarithms cannot overflow.
FixedLog fixed_log(const Rational& number);

/// The natural logarithm of a positive number of any size, in floating point. It may feed a guess
/// or a picture, never a decision.
double approximate_log(const Rational& number);

}  // namespace aliquot::detail
