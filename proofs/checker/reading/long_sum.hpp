// A sum whose terms may have thousands of unrelated denominators.
#pragma once

#include <vector>

#include "checker/reading/leading_bits.hpp"
#include "checker/reading/number.hpp"

namespace checker {

/// It is held in parts, each with a much longer denominator than the next. So a short term is added
/// to a short part, and long parts meet seldom.
class LongSum {
 public:
  void add_product(const Rational& factor, const Fraction& term) {
    if (sign(factor) == 0 || sign(term) == 0) return;
    parts_.push_back(term.times(factor));
    while (parts_.size() > 1 && !is_much_longer(parts_[parts_.size() - 2], parts_.back())) {
      parts_[parts_.size() - 2].add(parts_.back());
      parts_.pop_back();
    }
  }

  Fraction value() const {
    Fraction sum;
    for (auto part = parts_.rbegin(); part != parts_.rend(); ++part) sum.add(*part);
    return sum;
  }

 private:
  static bool is_much_longer(const Fraction& a, const Fraction& b) {
    return bit_length(a.denominator()) > 2 * bit_length(b.denominator()) + 256;
  }

  std::vector<Fraction> parts_;
};

}  // namespace checker
