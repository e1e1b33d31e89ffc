#pragma once

#include "aliquot/base/control.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// The greedy of Theorem 7.4, by weight. Alternatives are filled in the given order. Agents pay in
/// falling order of their peaks there, the earlier one in `group_order` on a tie, each until her
/// money is gone or the alternative has reached her peak.
///
/// Later payers have lower peaks, so nobody ends up paying for more than her peak. An agent with
/// money left at the end would find every alternative at her peak or above, which takes the whole
/// budget; so all is spent. Under caps nobody pays past a cap either, and money is left only with
/// those who find everything at their peak or full.
Profile l1_equilibrium(const Game& game, const std::vector<Index>& alternative_order,
                       const std::vector<Index>& group_order, Meter& meter);

}  // namespace aliquot::detail
