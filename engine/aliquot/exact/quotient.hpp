#pragma once

#include <compare>

#include "aliquot/exact/rational.hpp"

namespace aliquot::detail {

/// A quotient of fractions, the divisor positive, that is only to be compared, and so is not
/// reduced: a gcd costs many multiplications.
class Quotient {
 public:
  Quotient(const Rational& dividend, const Rational& divisor)
      : above_(dividend.numerator() * divisor.denominator()),
        below_(dividend.denominator() * divisor.numerator()) {}

  static Quotient of_difference(const Rational& a, const Rational& b) {
    Quotient difference(a, 1);
    return difference += Quotient(-b, 1);
  }

  Quotient& operator+=(const Quotient& other) {
    above_ = above_ * other.below_ + other.above_ * below_;
    below_ *= other.below_;
    return *this;
  }

  Quotient& operator*=(const Quotient& other) {
    above_ *= other.above_;
    below_ *= other.below_;
    return *this;
  }

  friend std::strong_ordering operator<=>(const Quotient& a, const Quotient& b) {
    return a.above_ * b.below_ <=> b.above_ * a.below_;
  }

  Rational reduced() const { return {above_, below_}; }

 private:
  Integer above_;
  Integer below_;
};

}  // namespace aliquot::detail
