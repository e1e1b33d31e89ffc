#pragma once

#include <string_view>
#include <vector>

#include "aliquot/game/profile.hpp"
#include "aliquot/lp/program.hpp"

namespace aliquot::detail {

/// What the paper's linear programs share, in the game's unit of money. There is a variable, not
/// negative, for each position in `payable`: what that group pays for that alternative. Constraint
/// x sums what alternative x gets, and has no sides yet. After these, a constraint for each group
/// has it spend its money.
///
/// Throws LimitError, which recommends `instead`, if the simplex would take too long.
LinearProgram payment_program(const Game& game, const Lists& payable, std::string_view instead);

Profile profile_from_payments(const Game& game, const Lists& payable,
                              const std::vector<Rational>& payments);

}  // namespace aliquot::detail
