#pragma once

#include <vector>

#include "aliquot/lp/rough_program.hpp"

namespace aliquot::detail {

/// A basis B in floating point, as a product of etas. Unlike the exact factors, these must avoid
/// small pivots, and they drop what is probably rounding error.
class RoughInverse {
 public:
  /// Factorizes these columns, and puts them in the order of their positions. If they are nearly
  /// singular it returns false, and changes nothing.
  bool factorize(const RoughProgram& program, std::vector<Index>& basis);

  /// Replaces the column at a position by the one that solve_column() turned into `solved`.
  void exchange(Index position, const RoughVector& solved);

  RoughVector solve_column(const RoughVector& v);  ///< B⁻¹v. Entries of equal index add up.
  RoughVector solve_row(const RoughVector& v);     ///< vB⁻¹.

 private:
  static constexpr double negligible = 1e-12;

  struct Eta {
    Index position;
    double pivot;
    RoughVector others{};
  };

  class Factorization;

  static void apply(const Eta& eta, std::vector<double>& v);
  void load(const RoughVector& v);
  RoughVector unload();

  std::vector<Eta> etas_;
  std::vector<double> dense_;  ///< Scratch space, all zero between calls.
};

}  // namespace aliquot::detail
