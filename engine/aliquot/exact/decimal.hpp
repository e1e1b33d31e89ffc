#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "aliquot/base/limits.hpp"
#include "aliquot/exact/rational.hpp"

namespace aliquot {

/// Reads "3", "-1/3", "0.1", ".5", "1." or "1e-9" exactly. Throws InputError for any other text,
/// and LimitError, before allocating, for too many digits or too large an exponent.
Rational parse_rational(std::string_view text, const Limits& limits = {});

namespace detail {

/// Rounded to `places` digits after the point, halves away from zero: "0.33".
std::string to_fixed(const Rational& number, unsigned places);

/// How many digits after the point give the number exactly, if 30 or fewer do.
std::optional<unsigned> decimal_places(const Rational& number);

/// As a decimal if a short one is exact, and otherwise as a fraction: "0.25", "1/3".
std::string to_exact_text(const Rational& number);

/// Rounded to `digits` significant digits: "0.00333", or "3.33e-40" where zeros would pile up.
std::string to_significant(const Rational& number, unsigned digits);

/// The exact fraction if it is short enough to read, and otherwise a decimal marked with "~".
std::string readable(const Rational& number);

}  // namespace detail
}  // namespace aliquot
