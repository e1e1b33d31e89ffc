#include "aliquot/exact/rational.hpp"

#include <algorithm>
#include <ostream>
#include <stdexcept>

#include "aliquot/exact/flint.hpp"

namespace aliquot {

using detail::Flint;

namespace {

/// Applies one of FLINT's operations on fractions. `result` may be an operand.
template <typename Operation>
Rational& combine(Operation operation, Rational& result, const Rational& a, const Rational& b) {
  operation(Flint::numerator(result), Flint::denominator(result), Flint::numerator(a),
            Flint::denominator(a), Flint::numerator(b), Flint::denominator(b));
  return result;
}

template <typename Operation>
Rational combined(Operation operation, const Rational& a, const Rational& b) {
  Rational result;
  combine(operation, result, a, b);
  return result;
}

void require_divisor(const Integer& divisor) {
  if (divisor.is_zero()) {
    throw std::invalid_argument("division by zero");
  }
}

}  // namespace

Rational::Rational(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
  require_divisor(denominator_);
  _fmpq_canonicalise(Flint::numerator(*this), Flint::denominator(*this));
}

std::uint64_t Rational::bits() const { return std::max(numerator_.bits(), denominator_.bits()); }

std::string Rational::to_string() const {
  std::string text = numerator_.to_string();
  if (!is_integer()) {
    text += '/';
    text += denominator_.to_string();
  }
  return text;
}

Rational& Rational::operator+=(const Rational& other) {
  if (is_integer() && other.is_integer()) {
    numerator_ += other.numerator_;
    return *this;
  }
  return combine(_fmpq_add, *this, *this, other);
}

Rational& Rational::operator-=(const Rational& other) {
  return combine(_fmpq_sub, *this, *this, other);
}

Rational& Rational::operator*=(const Rational& other) {
  return combine(_fmpq_mul, *this, *this, other);
}

Rational& Rational::operator/=(const Rational& other) { return *this = *this / other; }

Rational operator+(const Rational& a, const Rational& b) { return combined(_fmpq_add, a, b); }
Rational operator-(const Rational& a, const Rational& b) { return combined(_fmpq_sub, a, b); }
Rational operator*(const Rational& a, const Rational& b) { return combined(_fmpq_mul, a, b); }

Rational operator/(const Rational& a, const Rational& b) {
  require_divisor(b.numerator_);
  return combined(_fmpq_div, a, b);
}

Rational operator-(const Rational& a) {
  Rational negated = a;
  negated.numerator_ = -a.numerator_;
  return negated;
}

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  if (a.denominator_ == b.denominator_) {
    return a.numerator_ <=> b.numerator_;
  }
  return a.numerator_ * b.denominator_ <=> b.numerator_ * a.denominator_;
}

Rational abs(const Rational& a) { return a.sign() < 0 ? -a : a; }

Rational pow(const Rational& base, std::uint64_t exponent) {
  Rational power;  // Powers of coprime numbers are coprime.
  fmpz_pow_ui(Flint::numerator(power), Flint::numerator(base), exponent);
  fmpz_pow_ui(Flint::denominator(power), Flint::denominator(base), exponent);
  return power;
}

Integer floor(const Rational& a) { return floor_divide(a.numerator(), a.denominator()); }
Integer ceil(const Rational& a) { return -floor(-a); }

std::ostream& operator<<(std::ostream& stream, const Rational& a) {
  return stream << a.to_string();
}

/// Adding halves keeps the operands of equal length, which spares long gcds.
Rational detail::sum(std::span<const Rational> terms) {
  if (terms.size() <= 1) {
    return terms.empty() ? Rational() : terms.front();
  }
  return sum(terms.first(terms.size() / 2)) + sum(terms.subspan(terms.size() / 2));
}

std::vector<Integer> detail::proportional_integers(std::span<const Rational> numbers) {
  Integer common_factor;
  Integer common_denominator = 1;
  for (const Rational& number : numbers) {
    common_factor = gcd(common_factor, number.numerator());
    common_denominator = lcm(common_denominator, number.denominator());
  }
  std::vector<Integer> integers;
  integers.reserve(numbers.size());
  for (const Rational& number : numbers) {
    integers.push_back(divide_exactly(number.numerator(), common_factor) *
                       divide_exactly(common_denominator, number.denominator()));
  }
  return integers;
}

}  // namespace aliquot
