#pragma once

#include "aliquot/game/equilibrium.hpp"

namespace aliquot::detail {

/// The Leontief equilibrium, found as that of the linear Fisher market in which each alternative's
/// funding is its price: an agent's critical alternatives are those with most value for the price.
///
/// From any positive prices, a major step splits the critical entries into levels by exact flows.
/// If each level gets just its price, the flow is an equilibrium. Otherwise minor steps move the
/// prices (see repair.hpp), and it begins again. A guess serves only to make the first try succeed.
Equilibrium market_equilibrium(const Game& game, bool guess, Meter& meter);

/// The same with every positive value taken as 1, which is the concave model (Theorem 6.2).
Equilibrium approval_market_equilibrium(const Game& game, Meter& meter);

}  // namespace aliquot::detail
