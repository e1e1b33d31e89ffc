#pragma once

#include "aliquot/base/control.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// The greedy of Theorem 6.6, by weight: the alternative with the most unspent money among its
/// approvers takes all that money, the earlier one in `order` on a tie, until none is left.
///
/// When an agent pays for x, her share counts toward the support of each other y that she approves,
/// which is at most that of x, and y never gets her share. So y ends at least her share below x,
/// which is the condition for an equilibrium.
Profile convex_equilibrium(const Game& game, const std::vector<Index>& order, Meter& meter);

}  // namespace aliquot::detail
