#pragma once

#include "aliquot/base/control.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// Corollary 6.3: the equilibrium for approvals, by linear programs.
///
/// Among the profiles that pay only for approved alternatives, maximise the least amount of those
/// that are still free. One with a nonzero shadow price has that amount in every optimum, so it is
/// fixed there. The shadow prices sum to 1, so each round fixes one or more. In the end nobody pays
/// for an alternative while she approves a poorer one, since that one could have risen.
Profile leximin_equilibrium(const Game& game, bool guess, Meter& meter);

}  // namespace aliquot::detail
