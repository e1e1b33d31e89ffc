#pragma once

#include <optional>
#include <vector>

#include "aliquot/exact/unreduced.hpp"
#include "aliquot/lp/guess.hpp"
#include "aliquot/lp/solve.hpp"
#include "aliquot/lp/standard_form.hpp"

namespace aliquot::detail {

/// The exact truth about a guess.
struct Examination {
  std::vector<Unreduced> values;         ///< For each variable of the standard form.
  std::vector<Unreduced> reduced_costs;  ///< Likewise.
  std::optional<LpResult> result{};      ///< If the basis holds a witness. It lacks the offset.
};

/// Solves the basis by lifting, and takes no step. Nothing if LiftingSolver cannot solve it.
std::optional<Examination> examine(const StandardForm& form, const LpGuess& guess);

}  // namespace aliquot::detail
