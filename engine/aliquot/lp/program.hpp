#pragma once

#include <optional>
#include <string>
#include <vector>

#include "aliquot/base/index.hpp"
#include "aliquot/exact/rational.hpp"

namespace aliquot {

/// Minimise or maximise offset + Σ cost × variable. A bound or a side that is absent is infinite,
/// so a variable is free unless it is given `.lower = 0`. Names are optional, and only for people.
struct LinearProgram {
  enum class Sense { minimize, maximize };

  struct Variable {
    Rational cost{};
    std::optional<Rational> lower{};
    std::optional<Rational> upper{};
    std::string name{};
  };

  struct Term {
    Index variable;
    Rational coefficient;
  };

  /// lower ≤ Σ coefficient × variable ≤ upper.
  struct Constraint {
    std::vector<Term> terms{};  ///< In any order, and at most one for each variable.
    std::optional<Rational> lower{};
    std::optional<Rational> upper{};
    std::string name{};
  };

  Sense sense = Sense::minimize;
  Rational offset{};
  std::vector<Variable> variables{};
  std::vector<Constraint> constraints{};
  std::string name{};
  bool is_relaxed = false;  ///< Its file had integer variables. The solver does not look at this.
};

namespace detail {

/// Throws std::invalid_argument if a term names no variable, or one that its constraint already
/// has.
void require_well_formed(const LinearProgram& program);

}  // namespace detail
}  // namespace aliquot
