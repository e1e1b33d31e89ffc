#pragma once

#include <optional>

#include "aliquot/exact/unreduced.hpp"

namespace aliquot::detail {

/// Wang's rational reconstruction: the fraction in lowest terms that is congruent to `value`, with
/// numerator and denominator at most `bound` in size. It takes 0 <= value < modulus, and
/// 0 < 2 bound^2 < modulus, so that there is at most one.
std::optional<Unreduced> short_fraction(const Integer& value, const Integer& modulus,
                                        const Integer& bound);

}  // namespace aliquot::detail
