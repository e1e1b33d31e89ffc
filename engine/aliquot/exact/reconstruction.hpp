#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "aliquot/exact/unreduced.hpp"

namespace aliquot::detail {

/// Turns p-adic expansions, in the base of Residue, into the fractions that they seem to be.
///
/// Wang's rational reconstruction finds a fraction from twice as many digits as it has, at the cost
/// of a gcd. But most fractions of a vector become integers when multiplied by the denominators
/// before them, and that takes half the digits and one product. So the fractions come in runs over
/// a common denominator. A run ends when that would grow far longer than any one fraction.
///
/// A fraction is believed if it also explains some spare digits, so it may be wrong. It is right
/// once `least_digits` is large enough, since two short fractions cannot agree in many digits.
class Reconstruction {
 public:
  /// No fraction is believed on fewer digits than this.
  explicit Reconstruction(std::size_t least_digits) : least_digits_(least_digits) {}

  /// Appends a fraction with these digits, lowest first, unless they are too few to tell it.
  bool append(std::span<const std::uint64_t> digits);

  std::size_t size() const { return fractions_.size(); }
  std::vector<Unreduced> finish() &&;

 private:
  std::optional<Integer> numerator_in_run(std::span<const std::uint64_t> digits);
  std::optional<Unreduced> fraction_alone(std::span<const std::uint64_t> digits);
  void end_run();
  Integer value_of(std::span<const std::uint64_t> digits);
  const Integer& power(std::size_t exponent);

  std::size_t least_digits_;
  std::vector<Unreduced> fractions_;
  std::size_t run_start_ = 0;
  Integer run_denominator_ = 1;
  std::uint64_t whole_bits_ = 0;  ///< About the longest whole part so far.
  std::map<std::size_t, Integer> powers_;
};

}  // namespace aliquot::detail
