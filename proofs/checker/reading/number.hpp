// Exact numbers. Boost's rationals reduce after each operation and compare by continued fractions;
// `less` and `Fraction` do without both, for the loops that run once per value.
#pragma once

#include <compare>
#include <cstdint>
#include <string>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/rational.hpp>

#include "checker/reading/json.hpp"

namespace checker {

using Integer = boost::multiprecision::cpp_int;

/// Never compare one with an integer: under C++20, Boost 1.74 recurses for ever. Use `sign`.
using Rational = boost::rational<Integer>;

inline int sign(const Rational& q) { return q.numerator().sign(); }
bool less(const Rational& a, const Rational& b);
Integer power_of_ten(std::uint64_t exponent);

/// A rational that is not kept in lowest terms: a running total, or a quotient to be compared.
class Fraction {
 public:
  Fraction() = default;
  Fraction(const Rational& dividend, const Rational& positive_divisor);

  /// Adds `times` × `term`. The denominator grows only to the least common multiple.
  void add(const Rational& term, std::int64_t times = 1);
  Fraction over(const Fraction& positive_divisor) const;
  Fraction to_the(unsigned exponent) const;

  std::strong_ordering operator<=>(const Fraction& other) const;
  Rational reduced() const;

 private:
  Integer numerator_ = 0;
  Integer denominator_ = 1;  ///< Positive.
};

/// The exact value of a JSON number or string.
Rational read_number(Json json);

/// "3" or "1/3" for a message, abridged if very long.
std::string show(const Rational& q);

}  // namespace checker
