#pragma once

#include <array>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/market/critical.hpp"

namespace aliquot::detail {

struct TiedEntry {
  Index alternative;
  Index value_id;
};

/// Two alternatives that both seem critical for one group.
using Tie = std::array<TiedEntry, 2>;

/// What floating point takes the equilibrium to look like. It holds no number, and any guess at all
/// leads to the same exact answer.
struct Guess {
  std::vector<Tie> ties;    ///< The most certain first.
  std::vector<Index> home;  ///< For each group, an alternative that seems critical.
};

/// Follows the minimum of the smoothed market (see smooth_market.hpp) by damped Newton steps as its
/// temperature falls, and drops entries as they fall out of contention.
Guess guess_ties(const Market& market, Meter& meter);

}  // namespace aliquot::detail
