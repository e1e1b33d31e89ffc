// Exact numbers. Boost's rationals reduce after each operation and compare by continued fractions;
// `less`, `Quotient` and `Sum` do without both, for the loops that run once per value.
#pragma once

#include <string>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/rational.hpp>

#include "checker/json.hpp"

namespace checker {

using Integer = boost::multiprecision::cpp_int;

/// Never compare one with an integer: under C++20, Boost 1.74 recurses for ever. Use `sign`.
using Rational = boost::rational<Integer>;

inline int sign(const Rational& q) { return q.numerator().sign(); }
bool less(const Rational& a, const Rational& b);

/// A quotient with a positive divisor, left unreduced because it is mostly just compared.
class Quotient {
 public:
  Quotient(const Rational& dividend, const Rational& divisor);
  bool operator<(const Quotient& other) const;
  Rational value() const { return {numerator_, denominator_}; }

 private:
  Integer numerator_;
  Integer denominator_;
};

/// A running total over the least common denominator of its terms.
class Sum {
 public:
  void add(const Rational& term, std::int64_t times = 1);
  Rational value() const { return {numerator_, denominator_}; }

 private:
  Integer numerator_ = 0;
  Integer denominator_ = 1;
};

/// The exact value of a JSON number or string.
Rational read_number(Json json);

/// "3" or "1/3" for a message, abridged if very long.
std::string show(const Rational& q);

}  // namespace checker
