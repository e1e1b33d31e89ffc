#include "checker/claims/reals.hpp"

#include <algorithm>

#include "checker/refusal.hpp"

namespace checker {
namespace {

/// The quotient, rounded up or down. Boost's own is rounded towards zero.
Integer divide(const Integer& dividend, const Integer& positive, bool upward) {
  Integer quotient;
  Integer remainder;
  divide_qr(dividend, positive, quotient, remainder);
  if (remainder.sign() == (upward ? 1 : -1)) quotient += remainder.sign();
  return quotient;
}

}  // namespace

Fixed operator+(const Fixed& a, const Fixed& b) { return {a.lower + b.lower, a.upper + b.upper}; }
Fixed operator-(const Fixed& a, const Fixed& b) { return {a.lower - b.upper, a.upper - b.lower}; }

Fixed operator*(const Rational& nonnegative, const Fixed& a) {
  return {divide(a.lower * nonnegative.numerator(), nonnegative.denominator(), false),
          divide(a.upper * nonnegative.numerator(), nonnegative.denominator(), true)};
}

Reals::Reals(unsigned bits, Json place)
    : bits_(bits), place_(place), one_(Integer(1) << bits), log_two_(log_from_one_to_two(2, 1)) {}

Fixed Reals::fixed(const Rational& number) const {
  const Integer scaled = number.numerator() * one_;
  return {divide(scaled, number.denominator(), false), divide(scaled, number.denominator(), true)};
}

/// log y = 2 (t + t^3/3 + t^5/5 + ...) for t = (y − 1) / (y + 1) ≤ 1/3. Each odd power is computed
/// from the last, rounded down, and falls short by less than 2 units; so each term does by less
/// than 3. Once a power is 0, the rest of the series is less than 3 units too.
Fixed Reals::log_from_one_to_two(const Integer& numerator, const Integer& denominator) const {
  const Integer t = (numerator - denominator) * one_ / (numerator + denominator);
  const Integer square = t * t >> bits_;
  Integer sum;
  unsigned terms = 0;
  for (Integer odd_power = t; !odd_power.is_zero(); odd_power = odd_power * square >> bits_) {
    sum += odd_power / (2 * terms++ + 1);
  }
  return {2 * sum, 2 * (sum + 3 * (terms + 1))};
}

const Fixed& Reals::log(const Rational& positive) {
  const auto [entry, is_new] = logs_.try_emplace({positive.numerator(), positive.denominator()});
  if (!is_new) return entry->second;
  // The number is 2^(above − below) times a fraction from 1 to 2.
  const auto above = msb(positive.numerator());
  auto below = msb(positive.denominator());
  Integer numerator = positive.numerator() << below;
  const Integer denominator = positive.denominator() << above;
  if (numerator < denominator) {
    numerator *= 2;
    ++below;
  }
  return entry->second = log_from_one_to_two(numerator, denominator) + Rational(above) * log_two_ -
                         Rational(below) * log_two_;
}

/// exp x = exp(r) / 2^k for r = x + k log 2, and k is chosen so that 0 ≤ r < 0.7. Each term of
/// 1 + r + r^2/2 + ... is computed from the last, rounded down, and falls short by less than 2
/// units. Once a term is 0, the rest of the series is less than 4 units.
Rational Reals::exp_bound(const Integer& x, bool upward) const {
  if (x.sign() >= 0) return {1};
  const Integer& log_two = upward ? log_two_.upper : log_two_.lower;
  const Integer k = divide(-x, log_two, true);
  require_short(k);
  const Integer r = x + k * log_two;
  Integer sum;
  unsigned terms = 0;
  for (Integer term = one_; !term.is_zero(); term = (term * r >> bits_) / ++terms) sum += term;
  if (upward) sum += 2 * terms + 4;
  const Integer denominator = one_ << k.convert_to<std::size_t>();
  return {std::min(sum, denominator), denominator};
}

Bounds<Rational> Reals::exp(const Fixed& x) const {
  return {exp_bound(x.lower, false), exp_bound(x.upper, true)};
}

const Bounds<Rational>& Reals::power(const Rational& base, const Rational& exponent) {
  const auto [entry, is_new] = powers_.try_emplace(
      {base.numerator(), base.denominator(), exponent.numerator(), exponent.denominator()});
  if (!is_new) return entry->second;
  if (base.denominator() == 1) return entry->second = {base, base};
  if (exponent.denominator() != 1) return entry->second = exp(exponent * log(base));
  require_short(exponent.numerator() * msb(base.denominator()));
  const auto times = exponent.numerator().convert_to<unsigned>();
  const Rational exact(pow(base.numerator(), times), pow(base.denominator(), times));
  return entry->second = {exact, exact};
}

void Reals::require_short(const Integer& length_in_bits) const {
  const std::uint64_t digits = place_.limits().digits;
  if (3 * length_in_bits > 10 * Integer(digits)) exceed(place_.place(), "digits", digits);
}

}  // namespace checker
