#pragma once

#include <optional>
#include <vector>

#include "aliquot/lp/program.hpp"
#include "aliquot/lp/sparse_vector.hpp"

namespace aliquot::detail {

enum class Status { basic, at_lower, at_upper, at_zero };

/// A program as the equations A x + s = 0, with costs to be minimised. Its n variables come first,
/// and variable n + i is the slack of constraint i.
struct StandardForm {
  explicit StandardForm(const LinearProgram& program);

  /// The value of a nonbasic variable: the bound that is named, or else the other, or else 0.
  Rational resting_value(Index variable, Status status) const;

  Index first_slack;
  int sign;  ///< −1 if the program maximises, so that these costs are the opposites of its own.
  std::vector<SparseVector> columns;  ///< Of [A I].
  std::vector<SparseVector> rows;     ///< Of [A I].

  // For each variable.
  std::vector<Rational> costs;
  std::vector<std::optional<Rational>> lower;
  std::vector<std::optional<Rational>> upper;
};

}  // namespace aliquot::detail
