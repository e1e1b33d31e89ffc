#pragma once

#include <cmath>
#include <vector>

#include "aliquot/base/index.hpp"
#include "aliquot/exact/rational.hpp"
#include "aliquot/exact/residue.hpp"

namespace aliquot::detail {

template <typename Number>
struct SparseEntry {
  Index index;
  Number value;
};

/// In any order, with each index at most once.
template <typename Number>
using Sparse = std::vector<SparseEntry<Number>>;

using Nonzero = SparseEntry<Rational>;
using SparseVector = Sparse<Rational>;

/// Whether a number is 0 or, in floating point, probably rounding error.
inline bool is_negligible(const Rational& a) { return a.is_zero(); }
inline bool is_negligible(Residue a) { return a.is_zero(); }
inline bool is_negligible(double a) { return std::abs(a) <= 1e-14; }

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

inline void subtract_product(Residue& target, Residue a, Residue b) { target = target - a * b; }
inline void subtract_product(double& target, double a, double b) { target -= a * b; }

}  // namespace aliquot::detail
