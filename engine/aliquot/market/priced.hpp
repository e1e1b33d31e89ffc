#pragma once

#include "aliquot/market/market.hpp"

namespace aliquot::detail {

/// For a game with caps: the equilibrium that has prices, by ratios to `values`, which are for the
/// game's own cells. Saturated alternatives have an infinite price, and are paid for by those who
/// value nothing else. The other groups and alternatives form a market that clears.
Equilibrium priced_equilibrium(const Game& game, const SparseRows& values,
                               const MarketOptions& options, bool spend_all, Meter& meter);

}  // namespace aliquot::detail
