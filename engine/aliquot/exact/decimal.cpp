#include "aliquot/exact/decimal.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/exact/gmp.hpp"

namespace aliquot {
namespace {

/// Consumes a number's text from the left.
class NumberText {
 public:
  explicit NumberText(std::string_view text) : whole_(text), rest_(text) {}

  bool take(char c) {
    const bool found = rest_.starts_with(c);
    rest_.remove_prefix(found ? 1 : 0);
    return found;
  }

  /// Returns whether the sign, if there is one, is a minus.
  bool take_sign() { return !take('+') && take('-'); }

  std::string_view take_digits() {
    const auto* end = std::ranges::find_if_not(rest_, detail::is_digit);
    const std::string_view digits = rest_.substr(0, static_cast<std::size_t>(end - rest_.begin()));
    rest_.remove_prefix(digits.size());
    return digits;
  }

  void expect_end(bool well_formed) const {
    if (!well_formed || !rest_.empty()) {
      throw InputError(detail::quote(whole_) + " is not a number");
    }
  }

 private:
  std::string_view whole_;
  std::string_view rest_;
};

/// The integer whose digits are those of `high` and then those of `low`.
Integer from_digits(std::string_view high, std::string_view low = {}) {
  if (high.size() + low.size() <= 18) {
    std::int64_t small = 0;
    for (const std::string_view digits : {high, low}) {
      for (const char digit : digits) {
        small = small * 10 + (digit - '0');
      }
    }
    return small;
  }
  return detail::integer_from(mpz_set_str, std::string(high).append(low).c_str(), 10);
}

Integer power_of_ten(std::int64_t exponent) {
  return pow(Integer(10), static_cast<std::uint64_t>(std::abs(exponent)));
}

Rational times_power_of_ten(const Rational& number, std::int64_t exponent) {
  if (exponent == 0) {
    return number;
  }
  return exponent > 0 ? number * power_of_ten(exponent) : number / power_of_ten(exponent);
}

/// digits / 10^places, for up to 18 places. Only twos and fives can cancel, which spares a gcd.
Rational short_decimal(std::int64_t digits, std::int64_t places) {
  std::int64_t denominator = 1;
  for (const std::int64_t prime : {2, 5}) {
    std::int64_t left = places;
    for (; left > 0 && digits % prime == 0; --left) {
      digits /= prime;
    }
    for (; left > 0; --left) {
      denominator *= prime;
    }
  }
  return detail::Gmp::in_lowest_terms(digits, denominator);
}

Rational parse_magnitude(NumberText& text, const Limits& limits) {
  const std::string_view whole = text.take_digits();
  detail::enforce(limits, &Limits::digits, whole.size());
  if (text.take('/')) {
    const std::string_view below = text.take_digits();
    text.expect_end(!whole.empty() && !below.empty());
    detail::enforce(limits, &Limits::digits, below.size());
    Integer denominator = from_digits(below);
    if (denominator.is_zero()) {
      throw InputError("a fraction has the denominator zero");
    }
    return {from_digits(whole), std::move(denominator)};
  }
  const std::string_view decimals = text.take('.') ? text.take_digits() : std::string_view();
  const bool has_exponent = text.take('e') || text.take('E');
  const bool downward = has_exponent && text.take_sign();
  const std::string_view exponent_digits = has_exponent ? text.take_digits() : "0";
  text.expect_end(whole.size() + decimals.size() > 0 && !exponent_digits.empty());
  detail::enforce(limits, &Limits::digits, whole.size() + decimals.size());
  const std::uint64_t magnitude =
      detail::parse_count(exponent_digits).value_or(std::numeric_limits<std::uint64_t>::max());
  detail::enforce(limits, &Limits::exponent, magnitude);
  if (magnitude > std::numeric_limits<std::uint32_t>::max()) {
    throw LimitError("the exponent is too large for any memory");
  }
  const auto exponent = static_cast<std::int64_t>(magnitude);
  const std::int64_t shift = (downward ? -exponent : exponent) - std::ssize(decimals);
  const Integer digits = from_digits(whole, decimals);
  if (const auto small = digits.to_int64(); small && shift <= 0 && shift >= -18) {
    return short_decimal(*small, -shift);
  }
  return times_power_of_ten(digits, shift);
}

/// The digits of |number| times 10^shift, rounded to the nearest integer.
std::string rounded_digits(const Rational& number, std::int64_t shift) {
  const Integer power = power_of_ten(shift);
  Integer numerator = abs(number.numerator());
  Integer denominator = number.denominator();
  (shift >= 0 ? numerator : denominator) *= power;
  return floor_divide(numerator * 2 + denominator, denominator * 2).to_string();
}

}  // namespace

Rational parse_rational(std::string_view text, const Limits& limits) {
  NumberText number(text);
  return number.take_sign() ? -parse_magnitude(number, limits) : parse_magnitude(number, limits);
}

std::string detail::to_fixed(const Rational& number, unsigned places) {
  std::string digits = rounded_digits(number, places);
  const bool negative = number.sign() < 0 && digits != "0";
  if (digits.size() <= places) {
    digits.insert(0, places + 1 - digits.size(), '0');
  }
  if (places > 0) {
    digits.insert(digits.size() - places, 1, '.');
  }
  return negative ? '-' + digits : digits;
}

std::optional<unsigned> detail::decimal_places(const Rational& number) {
  Rational shifted(1, number.denominator());
  for (unsigned places = 0; places <= 30; ++places, shifted *= 10) {
    if (shifted.is_integer()) {
      return places;
    }
  }
  return std::nullopt;
}

std::string detail::to_exact_text(const Rational& number) {
  const std::optional<unsigned> places = decimal_places(number);
  return places ? to_fixed(number, *places) : number.to_string();
}

std::string detail::to_significant(const Rational& number, unsigned digits) {
  if (number.is_zero()) {
    return "0";
  }
  // Start below the exponent, as log10(2) = 0.30103 tells it, and climb until the digits fit.
  const auto binary = static_cast<std::int64_t>(number.numerator().bits()) -
                      static_cast<std::int64_t>(number.denominator().bits());
  std::int64_t exponent = binary * 30'102'999 / 100'000'000 - 2 - std::abs(binary) / 100'000'000;
  std::string mantissa;
  while ((mantissa = rounded_digits(number, digits - 1 - exponent)).size() > digits) {
    ++exponent;
  }
  if (exponent >= -5 && exponent < digits) {
    return to_fixed(number, static_cast<unsigned>(digits - 1 - exponent));
  }
  if (digits > 1) {
    mantissa.insert(1, 1, '.');
  }
  return (number.sign() < 0 ? "-" : "") + mantissa + 'e' + std::to_string(exponent);
}

std::string detail::readable(const Rational& number) {
  constexpr std::uint64_t most_bits = 80;
  return number.numerator().bits() + number.denominator().bits() <= most_bits
             ? number.to_string()
             : '~' + to_significant(number, 12);
}

}  // namespace aliquot
