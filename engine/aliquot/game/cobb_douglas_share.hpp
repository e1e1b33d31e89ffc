#pragma once

#include <vector>

#include "aliquot/game/utility.hpp"

namespace aliquot::detail {

/// The greatest product of amount^exponent that an agent can secure with `share`, if `rest` then
/// goes to whichever of her alternatives helps her least. The exponents sum to 1.
///
/// With a positive `rest` there is no closed form. Floating point proposes her strategy and a
/// lottery for the others; both are then evaluated with directed rounding. The strategy proves the
/// lower bound. The lottery proves the upper one, through the tangent plane of her expected log
/// utility, which is concave. A poor proposal only widens the enclosure.
FairShare cobb_douglas_share(const std::vector<Entry>& exponents, const Rational& share,
                             const Rational& rest, unsigned bits);

}  // namespace aliquot::detail
