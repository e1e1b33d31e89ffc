#pragma once

#include <optional>
#include <vector>

#include "aliquot/market/critical.hpp"
#include "aliquot/market/guess.hpp"

namespace aliquot::detail {

/// Where prices are known to be, up to a move that is so far from none.
struct Estimate {
  Prices prices;
  Rational tolerance;
};

/// For each alternative, what the groups at home there hold.
std::vector<Integer> money_at_home(const Market& market, const Guess& guess);

/// The exact prices that a guess implies. Along a spanning forest of its ties, prices have the gaps
/// of the values, and each tree takes what the groups at home in it hold. A wrong guess gives wrong
/// prices, but repair can start from them. A tree that its money would take away from the estimate
/// stays there. `roughly` rounds what is longer than fine marks can tell.
Prices recover_prices(const Market& market, const Guess& guess,
                      const std::optional<Estimate>& estimate = {}, bool roughly = false);

}  // namespace aliquot::detail
