#include "aliquot/exact/reconstruction.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "aliquot/exact/gmp.hpp"
#include "aliquot/exact/residue.hpp"
#include "aliquot/exact/short_fraction.hpp"

namespace aliquot::detail {
namespace {

/// Digits that are no short fraction pass for one about once in 2^spare_bits times.
constexpr std::uint64_t spare_bits = 48;

}  // namespace

bool Reconstruction::append(std::span<const std::uint64_t> digits) {
  if (digits.size() < least_digits_) {
    return false;
  }
  if (std::optional<Integer> numerator = numerator_in_run(digits)) {
    fractions_.push_back({*numerator, numerator->is_zero() ? 1 : run_denominator_});
    return true;
  }
  std::optional<Unreduced> fraction = fraction_alone(digits);
  if (!fraction) {
    return false;
  }
  const std::uint64_t bits_below = fraction->denominator.bits();
  whole_bits_ = std::max(whole_bits_ + bits_below, fraction->numerator.bits()) - bits_below;
  Integer common = lcm(run_denominator_, fraction->denominator);
  if (common.bits() > digits.size() * Residue::bits * 3 / 4) {
    end_run();
    common = fraction->denominator;
  }
  run_denominator_ = std::move(common);
  fractions_.push_back(std::move(*fraction));
  return true;
}

std::vector<Unreduced> Reconstruction::finish() && {
  end_run();
  return std::move(fractions_);
}

/// The numerator must be short by a measure that does not grow with the digits. That the last digit
/// is small proves nothing: for a power of two in the denominator, every digit is.
std::optional<Integer> Reconstruction::numerator_in_run(std::span<const std::uint64_t> digits) {
  const std::uint64_t most_bits = run_denominator_.bits() + whole_bits_ + 32;
  const std::size_t enough = most_bits / Residue::bits + 2;
  digits = digits.first(std::clamp(enough, least_digits_, digits.size()));
  Integer numerator = value_of(digits) * run_denominator_;
  const Integer& modulus = power(digits.size());
  spend_on(numerator);
  Gmp::assign(numerator, mpz_fdiv_r, MpzView(numerator), MpzView(modulus));
  if (numerator.bits() + spare_bits > modulus.bits()) {
    numerator -= modulus;  // It can only be short as a negative number.
  }
  const bool is_short = numerator.bits() <= std::min(most_bits, modulus.bits() - spare_bits);
  return is_short ? std::optional(std::move(numerator)) : std::nullopt;
}

std::optional<Unreduced> Reconstruction::fraction_alone(std::span<const std::uint64_t> digits) {
  const Integer value = value_of(digits);
  const Integer& modulus = power(digits.size());
  const Integer bound = Integer(1) << (modulus.bits() - spare_bits) / 2;
  return short_fraction(value, modulus, bound);
}

/// Brings the run's earlier fractions over its last denominator.
void Reconstruction::end_run() {
  Integer denominator = run_denominator_;
  Integer missing = 1;
  for (; run_start_ < fractions_.size(); ++run_start_) {
    Unreduced& fraction = fractions_[run_start_];
    if (fraction.sign() == 0) {
      continue;
    }
    if (fraction.denominator != denominator) {
      denominator = fraction.denominator;
      missing = divide_exactly(run_denominator_, denominator);
    }
    fraction = {fraction.numerator * missing, run_denominator_};
  }
}

Integer Reconstruction::value_of(std::span<const std::uint64_t> digits) {
  constexpr std::size_t most_by_horner = 32;
  if (digits.size() > most_by_horner) {
    const std::size_t low = std::bit_floor(digits.size() - 1);
    return value_of(digits.subspan(low)) * power(low) + value_of(digits.first(low));
  }
  Integer value;
  for (std::size_t k = digits.size(); k-- > 0;) {
    value *= Residue::prime;
    value += digits[k];
  }
  return value;
}

const Integer& Reconstruction::power(std::size_t exponent) {
  Integer& known = powers_[exponent];
  if (known.is_zero()) {
    known = pow(Integer(Residue::prime), exponent);
  }
  return known;
}

}  // namespace aliquot::detail
