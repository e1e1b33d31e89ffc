#pragma once

#include "aliquot/exact/rational.hpp"

namespace aliquot {

/// Proved bounds on a real number that may be irrational.
struct Enclosure {
  Rational lower;
  Rational upper;

  bool is_exact() const { return lower == upper; }
  bool operator==(const Enclosure&) const = default;
};

namespace detail {

inline Enclosure exactly(const Rational& number) { return {number, number}; }

Enclosure operator+(const Enclosure& a, const Enclosure& b);
Enclosure operator-(const Enclosure& a, const Enclosure& b);

/// For a factor that is not negative.
Enclosure operator*(const Rational& factor, const Enclosure& a);

// These round outward, with MPFR, to `bits` significant bits.
Enclosure enclose_log(const Rational& positive, unsigned bits);
Enclosure enclose_exp(const Enclosure& a, unsigned bits);

/// For a base in [0, 1] and an exponent in (0, 1000]. Exact if the exponent is an integer.
Enclosure enclose_power(const Rational& base, const Rational& exponent, unsigned bits);

}  // namespace detail
}  // namespace aliquot
