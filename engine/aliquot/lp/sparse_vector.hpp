#pragma once

#include <vector>

#include "aliquot/base/index.hpp"
#include "aliquot/exact/rational.hpp"

namespace aliquot::detail {

struct Nonzero {
  Index index;
  Rational value;
};

/// In any order, with each index at most once.
using SparseVector = std::vector<Nonzero>;

/// target −= a × b, the step of every inner loop. There `b` is mostly 0, and in network programs
/// all three are mostly integers.
inline void subtract_product(Rational& target, const Rational& a, const Rational& b) {
  if (b.is_zero()) {
    return;
  }
  if (a.is_integer() && b.is_integer() && target.is_integer()) {
    target = target.numerator() - a.numerator() * b.numerator();
  } else {
    target -= a * b;
  }
}

}  // namespace aliquot::detail
