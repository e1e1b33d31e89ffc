#pragma once

#include <string_view>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/lp/program.hpp"

namespace aliquot {

enum class LpOutcome { optimal, infeasible, unbounded };

/// "optimal", "infeasible" or "unbounded".
std::string_view name_of(LpOutcome outcome);

/// An outcome and its witness; see docs/linear-programs.md. What does not apply is empty or 0.
struct LpResult {
  LpOutcome outcome = LpOutcome::optimal;
  Rational objective{};  ///< The optimum, with the offset.

  /// For each variable: an optimal basic solution or, if unbounded, a feasible point.
  std::vector<Rational> primal{};

  /// For each constraint. If optimal, its shadow price: the objective's change for each unit that
  /// the binding side rises. If infeasible, its Farkas multiplier: positive for the lower side and
  /// negative for the upper. They are all 0 if some lower bound or side exceeds its own upper one.
  std::vector<Rational> dual{};

  /// For each variable, if unbounded: a direction that stays feasible and improves for ever.
  std::vector<Rational> ray{};

  Work work{};
};

struct LpOptions {
  bool guess = true;  ///< Let floating point propose the first basis. It decides nothing.
  Control control{};
};

/// Solves by the simplex method, exactly. Where several witnesses exist, the guess may sway which.
/// Throws Stopped, or std::invalid_argument if a term's variable is unknown or repeated.
LpResult solve_lp(const LinearProgram& program, const LpOptions& options = {});

namespace detail {

/// As one part of a longer computation. The result's `work` is the meter's total so far.
LpResult solve_lp(const LinearProgram& program, bool guess, Meter& meter);

}  // namespace detail
}  // namespace aliquot
