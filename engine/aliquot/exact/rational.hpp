#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "aliquot/base/index.hpp"
#include "aliquot/exact/integer.hpp"

namespace aliquot {

/// A fraction of any size, always in lowest terms with a positive denominator. Dividing by zero
/// throws std::invalid_argument. There is no conversion from floating point.
class Rational {
 public:
  Rational() = default;
  template <std::integral T>
  Rational(T value) : numerator_(value) {}
  Rational(Integer value) : numerator_(std::move(value)) {}
  Rational(Integer numerator, Integer denominator);

  Rational(const Rational&) = default;
  Rational& operator=(const Rational&) = default;
  Rational(Rational&& other) noexcept { *this = std::move(other); }
  Rational& operator=(Rational&&) noexcept = default;
  ~Rational() = default;

  const Integer& numerator() const { return numerator_; }
  const Integer& denominator() const { return denominator_; }

  bool is_zero() const { return numerator_.is_zero(); }
  bool is_integer() const { return denominator_ == 1; }
  int sign() const { return numerator_.sign(); }

  /// The length in binary of the longer of numerator and denominator.
  std::uint64_t bits() const;

  /// "3" or "-1/3".
  std::string to_string() const;

  Rational& operator+=(const Rational& other);
  Rational& operator-=(const Rational& other);
  Rational& operator*=(const Rational& other);
  Rational& operator/=(const Rational& other);

  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a);

  friend bool operator==(const Rational&, const Rational&) = default;
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b);

 private:
  friend struct detail::Gmp;

  Integer numerator_;
  Integer denominator_ = 1;
};

Rational abs(const Rational& a);
Rational pow(const Rational& base, std::uint64_t exponent);
Integer floor(const Rational& a);
Integer ceil(const Rational& a);

/// The fraction nearest to `a` whose denominator is at most `bound`, by continued fractions.
Rational nearest_fraction(const Rational& a, const Integer& bound);

/// The bits of numerator and denominator, and one for the sign; for a vector, the sum of these.
std::uint64_t encoding_length(const Rational& a);
std::uint64_t encoding_length(std::span<const Rational> vector);

std::ostream& operator<<(std::ostream& stream, const Rational& a);

namespace detail {

Rational sum(std::span<const Rational> terms);
Rational dot(std::span<const Rational> a, std::span<const Rational> b);

/// For each number, how many distinct ones are greater.
std::vector<Index> falling_ranks(std::span<const Rational> numbers);

/// Coprime integers in the same proportion as `numbers`, which are not all zero.
std::vector<Integer> proportional_integers(std::span<const Rational> numbers);

}  // namespace detail
}  // namespace aliquot
