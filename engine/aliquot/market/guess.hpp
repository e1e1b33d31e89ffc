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

/// What floating point takes the equilibrium to look like. It holds no price, and any guess at all
/// leads to the same exact answer.
struct Guess {
  std::vector<Tie> ties;      ///< The most certain first.
  std::vector<Index> home;    ///< For each group, an alternative that seems critical.
  std::size_t firm_ties = 0;  ///< So many of the first carry a good part of a price.
};

/// Above it, a market is so smooth that rough steps do.
inline constexpr double warm_temperature = 0.01;

class SmoothMarket;
class SmoothTakes;

/// The scale of the marks, and the part of it down to which the temperature falls.
struct Cooling {
  double unit;
  double depth;
};

/// Follows the minimum of the smoothed market (see smooth_market.hpp) by damped Newton steps as its
/// temperature falls, and drops entries as they fall out of contention. Moves `marks` along.
Guess follow_cooling(SmoothMarket& market, SmoothTakes& takes, std::vector<double>& marks,
                     Cooling cooling, Meter& meter);

/// That, from equal prices down to where rounding in the logarithms takes over.
Guess guess_ties(const Market& market, Meter& meter);

}  // namespace aliquot::detail
