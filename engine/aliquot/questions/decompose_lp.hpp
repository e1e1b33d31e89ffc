#pragma once

#include "aliquot/questions/decompose.hpp"

namespace aliquot::detail {

/// The feasibility programs of section 4, the end of Theorem 5.3, and Theorem 7.5, which differ
/// only in the payments that they force to 0. Those are left out. Theorem 7.5 lets agents spend
/// less than they hold, but as the amounts sum to 1, none can.
std::variant<Profile, Shortfall> decompose_by_lp(const Game& game, Model model,
                                                 const Distribution& distribution, bool guess,
                                                 Meter& meter);

}  // namespace aliquot::detail
