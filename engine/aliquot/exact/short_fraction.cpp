#include "aliquot/exact/short_fraction.hpp"

#include <cstdint>
#include <utility>

namespace aliquot::detail {
namespace {

/// Two consecutive terms of a sequence in Euclid's algorithm.
template <typename Number>
struct EuclidPair {
  Number older;
  Number newer;

  void step(const Number& quotient) { older = std::exchange(newer, older - quotient * newer); }
};

using EuclidWords = EuclidPair<std::int64_t>;

/// Lehmer's shortcut: takes at once the steps whose quotients the leading 61 bits settle, if any.
/// The older remainder loses at most 62 bits.
bool leap(EuclidPair<Integer>& remainders, EuclidPair<Integer>& cofactors) {
  const std::uint64_t shift = remainders.older.bits() - 61;
  EuclidWords leading{*(remainders.older >> shift).to_int64(),
                      *(remainders.newer >> shift).to_int64()};
  EuclidWords of_older{1, 0};
  EuclidWords of_newer{0, 1};
  // The true quotient lies between those for the two extremes of the bits that were cut off.
  while (leading.newer + of_older.newer > 0 && leading.newer + of_newer.newer > 0) {
    const std::int64_t quotient =
        (leading.older + of_older.older) / (leading.newer + of_older.newer);
    if (quotient != (leading.older + of_newer.older) / (leading.newer + of_newer.newer)) {
      break;
    }
    leading.step(quotient);
    of_older.step(quotient);
    of_newer.step(quotient);
  }
  if (of_newer.older == 0) {
    return false;
  }
  for (EuclidPair<Integer>* pair : {&remainders, &cofactors}) {
    Integer older = pair->older * of_older.older + pair->newer * of_newer.older;
    pair->older *= of_older.newer;
    pair->newer *= of_newer.newer;
    pair->newer += pair->older;
    pair->older = std::move(older);
  }
  return true;
}

}  // namespace

/// Each remainder is congruent to `value` times its cofactor. The remainders fall, and only the
/// first one within the bound can be the numerator.
std::optional<Unreduced> short_fraction(const Integer& value, const Integer& modulus,
                                        const Integer& bound) {
  EuclidPair<Integer> remainders{modulus, value};
  EuclidPair<Integer> cofactors{0, 1};
  while (remainders.newer > bound) {
    if (remainders.older.bits() <= bound.bits() + 64 || !leap(remainders, cofactors)) {
      const Integer quotient = floor_divide(remainders.older, remainders.newer);
      remainders.step(quotient);
      cofactors.step(quotient);
    }
  }
  Unreduced fraction{remainders.newer * cofactors.newer.sign(), abs(cofactors.newer)};
  if (fraction.denominator > bound || gcd(fraction.numerator, fraction.denominator) != 1) {
    return std::nullopt;
  }
  return fraction;
}

}  // namespace aliquot::detail
