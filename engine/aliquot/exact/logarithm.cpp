#include "aliquot/exact/logarithm.hpp"

#include <cmath>
#include <numbers>

#include "aliquot/base/error.hpp"
#include "aliquot/exact/gmp.hpp"

namespace aliquot::detail {
namespace {

/// Below the true logarithm by less than 2 units, and never above it.
///
/// Squaring a mantissa in [1, 2) doubles its logarithm, so whether the square reaches 2 is the next
/// binary digit. The digits not computed lose under 1 unit. Each truncation to 32 bits loses a
/// factor of at most 1 + 2^-31, which counts half as much as the one before: under 0.4 units in
/// all.
FixedLog integer_log(const Integer& number) {
  const std::uint64_t length = number.bits();
  if (length >= std::uint64_t{1} << 31U) {
    throw LimitError("a number has grown past 2^31 bits");
  }
  const Integer leading = length > 32 ? number >> (length - 32) : number << (32 - length);
  auto mantissa = static_cast<std::uint64_t>(*leading.to_int64());
  std::uint64_t logarithm = length - 1;
  for (unsigned place = 0; place < fixed_log_bits; ++place) {
    mantissa *= mantissa;
    const std::uint64_t digit = mantissa >> 63U;
    mantissa >>= 31U + digit;
    logarithm = logarithm << 1U | digit;
  }
  return static_cast<FixedLog>(logarithm);
}

double approximate_integer_log(const Integer& number) {
  if (Gmp::is_small(number)) {
    return std::log(static_cast<double>(Gmp::word(number)));
  }
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, Gmp::big(number));
  return std::log(mantissa) + static_cast<double>(exponent) * std::numbers::ln2;
}

}  // namespace

FixedLog fixed_log(const Rational& number) {
  return integer_log(number.numerator()) -
         (number.is_integer() ? 0 : integer_log(number.denominator()));
}

double approximate_log(const Rational& number) {
  return approximate_integer_log(number.numerator()) -
         approximate_integer_log(number.denominator());
}

}  // namespace aliquot::detail
