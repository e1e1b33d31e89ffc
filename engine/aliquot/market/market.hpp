#pragma once

#include <vector>

#include "aliquot/game/equilibrium.hpp"
#include "aliquot/market/critical.hpp"

namespace aliquot::detail {

struct MarketOptions {
  bool as_approvals = false;    ///< Take every value as 1.
  bool by_differences = false;  ///< Values are then in units of money.
  bool guess = true;
};

/// Prices, and a flow in which each buyer pays only for critical alternatives, and each alternative
/// gets what it takes.
struct Clearing {
  Prices prices;
  Levels flow;
  std::vector<Index> source_of;  ///< For each group. Empty if each is a source of its own.
};

/// By ratios this is the equilibrium of a linear Fisher market, and with caps of one with earning
/// limits. Any buyers must hold less than the caps of what they value.
///
/// From any prices, a major step splits the critical entries into levels by exact flows. If each
/// level gets just what it takes, the market clears. Otherwise minor steps move the prices (see
/// repair.hpp), and it begins again. A guess serves only to make the first try succeed (see
/// zoom.hpp).
Clearing clear_market(const Buyers& buyers, const Gauge& gauge, const MarketOptions& options,
                      Meter& meter);

/// For a game without caps: the profile in which each group pays only where the gap from its
/// `values` to the distribution is least.
Equilibrium market_equilibrium(const Game& game, const SparseRows& values,
                               const MarketOptions& options, Meter& meter);

}  // namespace aliquot::detail
