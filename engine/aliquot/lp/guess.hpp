#pragma once

#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/lp/rough_basis.hpp"

namespace aliquot::detail {

/// Where the simplex method in floating point came to rest. That is usually a final basis, but
/// nothing is promised, except that as many variables are basic as there are constraints.
struct LpGuess {
  std::vector<Status> statuses;

  /// If the program looks infeasible, a basic variable that cannot reach its bounds. If it looks
  /// unbounded, a nonbasic one that can move for ever. Otherwise no_index.
  Index culprit = no_index;

  friend bool operator==(const LpGuess&, const LpGuess&) = default;
};

/// A basis from which little remains to do: the guess for the presolved program, restored.
std::vector<Status> first_basis(const RoughProgram& program, Meter& meter);

/// Goes on from the given basis, by the dual method and then the primal.
LpGuess guess_basis(RoughBasis& basis, Meter& meter);

}  // namespace aliquot::detail
