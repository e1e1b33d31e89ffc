#pragma once

#include <optional>
#include <vector>

#include "aliquot/exact/unreduced.hpp"
#include "aliquot/lp/elimination.hpp"

namespace aliquot::detail {

/// The sum of each coefficient times the value at its index.
Unreduced evaluate(const SparseVector& terms, const std::vector<Unreduced>& values);

/// Solves square systems by Dixon's p-adic lifting. The matrix is factorized once, modulo the prime
/// of Residue. Each solve with those factors gives the next digit of every unknown, so no number is
/// long before the solution itself is put together.
///
/// Invariant. With the equations scaled to integers, and x the value of the first k digits,
/// B x + pᵏ r = b. The residual r shrinks to the size of a row of B, and stays there.
///
/// Why it stops. A solution is returned only if it satisfies the equations. After each that does
/// not, Reconstruction must use twice the digits, and from some number on it cannot err.
class LiftingSolver {
 public:
  explicit LiftingSolver(std::vector<SparseVector> columns);

  /// x with B x = b, or y with y B = b. Nothing if the prime divides the determinant, as it does if
  /// B is singular, or a denominator; or if an equation has numbers of some 10,000 digits.
  std::optional<std::vector<Unreduced>> solve_columns(const std::vector<Rational>& b) const;
  std::optional<std::vector<Unreduced>> solve_rows(const std::vector<Rational>& b) const;

 private:
  std::optional<std::vector<Unreduced>> lift(const std::vector<Rational>& b, bool transposed) const;
  std::vector<Residue> solve_modulo_prime(std::vector<Residue> b, bool transposed) const;

  std::vector<SparseVector> columns_;
  std::vector<SparseVector> rows_;
  std::vector<Eta<Residue>> etas_;
  std::vector<Index> positions_;
  bool is_usable_ = false;
};

}  // namespace aliquot::detail
