#include "aliquot/market/elementary.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numbers>

namespace aliquot::detail {
namespace {

/// Takes out a power of 2, and sums so many terms of the series for the rest.
template <std::size_t Terms>
inline double exponential_by_series(double number) {
  constexpr auto coefficients = [] {
    std::array<double, Terms> all{1};
    for (std::size_t k = 1; k < Terms; ++k) {
      all[k] = all[k - 1] / static_cast<double>(k);
    }
    return all;
  }();
  // Adding this rounds to an integer k, and leaves the biased exponent of 2^k in the low bits.
  constexpr double rounder = 0x1.8p52 + 1023;
  const double shifted = number * std::numbers::log2e + rounder;
  const double rest = number - (shifted - rounder) * std::numbers::ln2;
  double series = coefficients.back();
  for (std::size_t k = Terms - 1; k-- > 0;) {
    series = series * rest + coefficients[k];
  }
  return series * std::bit_cast<double>(std::bit_cast<std::uint64_t>(shifted) << 52U);
}

/// A number as fraction x 2^exponent, which no size overflows.
struct Scaled {
  double fraction;
  std::int64_t exponent;
};

Scaled leading_part(const Integer& number) {
  const std::uint64_t cut = std::max<std::uint64_t>(number.bits(), 60) - 60;
  return {static_cast<double>(*(cut == 0 ? number.to_int64() : (number >> cut).to_int64())),
          static_cast<std::int64_t>(cut)};
}

Scaled leading_part(const Rational& number) {
  const Scaled above = leading_part(number.numerator());
  const Scaled below = leading_part(number.denominator());
  return {above.fraction / below.fraction, above.exponent - below.exponent};
}

}  // namespace

double exponential(double number) { return exponential_by_series<14>(number); }

// The loader picks the widest version that the processor can run. Neither fuses a multiplication
// with an addition, so both give the same bits. ThreadSanitizer is not ready when the loader asks.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
__attribute__((target_clones("avx2", "default")))
#endif
void exponentiate(std::span<double> numbers) {
  for (double& number : numbers) {
    number = exponential_by_series<8>(number);
  }
}

/// The series of 2 artanh((f - 1) / (f + 1)), for a fraction f within a factor of sqrt 2 from 1.
double logarithm(double number) {
  int exponent = 0;
  double fraction = std::frexp(number, &exponent);
  if (fraction < std::numbers::sqrt2 / 2) {
    fraction *= 2;
    --exponent;
  }
  const double ratio = (fraction - 1) / (fraction + 1);
  double series = 0;
  for (int odd = 21; odd > 0; odd -= 2) {
    series = series * (ratio * ratio) + 1.0 / odd;
  }
  return exponent * std::numbers::ln2 + 2 * ratio * series;
}

double logarithm(const Rational& number) {
  const auto [fraction, exponent] = leading_part(number);
  return logarithm(fraction) + static_cast<double>(exponent) * std::numbers::ln2;
}

double approximately(const Rational& number, std::int64_t exponent) {
  const Scaled part = leading_part(number);
  return std::ldexp(part.fraction, static_cast<int>(std::clamp<std::int64_t>(
                                       part.exponent + exponent, -900, 900)));
}

}  // namespace aliquot::detail
