#pragma once

#include <cstdint>

#include "aliquot/exact/integer.hpp"

namespace aliquot::detail {

/// An integer modulo the prime 2^61 − 1, for which a product is reduced by a shift and a sum.
class Residue {
 public:
  static constexpr unsigned bits = 61;
  static constexpr std::uint64_t prime = (std::uint64_t{1} << bits) - 1;

  Residue() = default;
  explicit Residue(const Integer& a);

  std::uint64_t value() const { return value_; }  ///< Below the prime.
  bool is_zero() const { return value_ == 0; }
  Residue inverse() const;  ///< Of one that is not zero.

  friend Residue operator-(Residue a, Residue b) { return folded(a.value_ + prime - b.value_); }

  friend Residue operator*(Residue a, Residue b) {
    const auto product = __extension__ static_cast<unsigned __int128>(a.value_) * b.value_;
    return folded((static_cast<std::uint64_t>(product) & prime) +
                  static_cast<std::uint64_t>(product >> bits));
  }

  friend bool operator==(Residue, Residue) = default;

 private:
  /// Of a word below twice the prime.
  static Residue folded(std::uint64_t word) {
    Residue residue;
    residue.value_ = word < prime ? word : word - prime;
    return residue;
  }

  std::uint64_t value_ = 0;
};

}  // namespace aliquot::detail
