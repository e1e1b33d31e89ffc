#include "checker/reading/witness.hpp"

#include <optional>
#include <string>
#include <utility>

namespace checker {
namespace {

/// The least common multiple of the denominators, unless it is so long that the entries would take
/// many times the memory over it.
std::optional<Integer> common_denominator(const std::vector<Fraction>& entries) {
  constexpr std::uint64_t most_growth = 32;
  std::uint64_t bits = 0;
  for (const Fraction& entry : entries) bits += msb(entry.denominator()) + 64;
  Integer common = 1;
  for (const Fraction& entry : entries) {
    if (sign(entry) == 0) continue;
    const Integer remainder = long_division(common, entry.denominator()).remainder;
    if (remainder.is_zero()) continue;
    common *= long_division(entry.denominator(), gcd(entry.denominator(), remainder)).quotient;
    if (msb(common) * entries.size() > most_growth * bits) return std::nullopt;
  }
  return common;
}

}  // namespace

Witness over_common_denominator(std::vector<Fraction> entries) {
  const std::optional<Integer> common = common_denominator(entries);
  if (!common) return {std::move(entries), Fraction(Rational(1))};
  for (Fraction& entry : entries) {
    if (sign(entry) == 0) continue;
    const Integer factor = long_division(*common, entry.denominator()).quotient;
    entry = Fraction(Integer(factor * entry.numerator()), Integer(1));
  }
  return {std::move(entries), Fraction(Rational(*common))};
}

Witness read_witness(Json json, std::size_t size) {
  std::vector<Fraction> entries;
  for (const Json element : json.elements()) entries.push_back(read_fraction(element));
  if (entries.size() != size) json.malformed("the length must be " + std::to_string(size));
  return over_common_denominator(std::move(entries));
}

}  // namespace checker
