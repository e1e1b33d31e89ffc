// Exact numbers. Boost's rationals reduce after each operation and compare by continued fractions;
// `less` and `Fraction` do without both, for the loops that run once per value.
#pragma once

#include <compare>
#include <cstdint>
#include <string>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/rational.hpp>

#include "checker/reading/json.hpp"

namespace boost::multiprecision::backends {

/// Boost finds this overload, and takes all gcds with it.
void eval_gcd(cpp_int_backend<>& result, const cpp_int_backend<>& a, const cpp_int_backend<>& b);

}  // namespace boost::multiprecision::backends

namespace checker {

using Integer = boost::multiprecision::cpp_int;

/// Never compare one with an integer: under C++20, Boost 1.74 recurses for ever. Use `sign`.
using Rational = boost::rational<Integer>;

inline int sign(const Rational& q) { return q.numerator().sign(); }
bool less(const Rational& a, const Rational& b);
Integer power_of_ten(std::uint64_t exponent);

struct Division {
  Integer quotient;
  Integer remainder;
};

/// For a dividend that is not negative, and a positive divisor.
Division long_division(const Integer& dividend, const Integer& divisor);

/// A rational that is not kept in lowest terms: a running total, or a quotient to be compared.
class Fraction {
 public:
  Fraction() = default;
  explicit Fraction(const Rational& number);
  Fraction(Integer numerator, Integer positive_denominator);
  Fraction(const Rational& dividend, const Rational& positive_divisor);

  const Integer& numerator() const { return numerator_; }
  const Integer& denominator() const { return denominator_; }

  /// Adds `times` × `term`. The denominator grows only to the least common multiple.
  void add(const Rational& term, std::int64_t times = 1);
  void add(const Fraction& term) { add_quotient(term.numerator_, term.denominator_); }

  Fraction times(const Rational& factor) const;
  Fraction minus(const Fraction& other) const;
  Fraction over(const Fraction& positive_divisor) const;
  Fraction to_the(unsigned exponent) const;

  std::strong_ordering operator<=>(const Fraction& other) const;
  Rational reduced() const;

 private:
  void add_quotient(const Integer& numerator, const Integer& denominator);

  Integer numerator_ = 0;
  Integer denominator_ = 1;  ///< Positive.
};

inline int sign(const Fraction& q) { return q.numerator().sign(); }

/// The exact value of a JSON number or string: as it is written, and in lowest terms.
Fraction read_fraction(Json json);
Rational read_number(Json json);

/// "3" or "1/3" for a message, abridged if very long.
std::string show(const Rational& q);

}  // namespace checker
