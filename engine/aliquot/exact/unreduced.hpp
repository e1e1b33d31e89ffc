#pragma once

#include "aliquot/exact/rational.hpp"

namespace aliquot::detail {

/// A fraction that need not be in lowest terms. The unknowns of a linear system mostly share one
/// long denominator, and in this form they add up in linear time, with no long gcd.
struct Unreduced {
  Integer numerator{};
  Integer denominator = 1;  ///< Positive.

  static Unreduced of(const Rational& a) { return {a.numerator(), a.denominator()}; }

  int sign() const { return numerator.sign(); }
  Rational reduced() const { return {numerator, denominator}; }

  /// Adds factor × term, over the least common multiple of the two denominators.
  void add_product(const Integer& factor, const Unreduced& term);

  friend Unreduced operator-(const Rational& a, const Unreduced& b) {
    return {a.numerator() * b.denominator - b.numerator * a.denominator(),
            a.denominator() * b.denominator};
  }
};

}  // namespace aliquot::detail
