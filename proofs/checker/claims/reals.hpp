// Proved bounds on logarithms and powers, by two power series in integer arithmetic. Every rounding
// is outward, so the bounds hold at any precision, and close in as it grows.
#pragma once

#include <array>
#include <map>
#include <utility>

#include "checker/reading/json.hpp"
#include "checker/reading/number.hpp"

namespace checker {

template <typename Number>
struct Bounds {
  Number lower;
  Number upper;
};

/// Bounds in units of 2^-bits, for the `bits` of the Reals that made them.
using Fixed = Bounds<Integer>;

Fixed operator+(const Fixed& a, const Fixed& b);
Fixed operator-(const Fixed& a, const Fixed& b);
Fixed operator*(const Rational& nonnegative, const Fixed& a);

/// Works at one precision, and remembers its results: a game has few distinct amounts and shares.
class Reals {
 public:
  /// A result with more digits than the limit for `place` is refused there.
  Reals(unsigned bits, Json place);

  Fixed fixed(const Rational& number) const;
  const Fixed& log(const Rational& positive);

  /// For a real number that is known not to be positive.
  Bounds<Rational> exp(const Fixed& x) const;

  /// For a base from 0 to 1 and a positive exponent. Exact if the exponent is an integer.
  const Bounds<Rational>& power(const Rational& base, const Rational& exponent);

 private:
  Fixed log_from_one_to_two(const Integer& numerator, const Integer& denominator) const;
  Rational exp_bound(const Integer& x, bool upward) const;
  void require_short(const Integer& length_in_bits) const;

  unsigned bits_;
  Json place_;
  Integer one_;
  Fixed log_two_;
  std::map<std::pair<Integer, Integer>, Fixed> logs_;
  std::map<std::array<Integer, 4>, Bounds<Rational>> powers_;
};

}  // namespace checker
