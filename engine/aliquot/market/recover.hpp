#pragma once

#include "aliquot/market/critical.hpp"
#include "aliquot/market/guess.hpp"

namespace aliquot::detail {

/// The exact prices that a guess implies. Along a spanning forest of its ties, prices stand in the
/// ratio of the values, and each tree costs what the groups at home in it hold. A wrong guess gives
/// wrong prices, but they are always positive.
Prices recover_prices(const Game& game, const Guess& guess);

}  // namespace aliquot::detail
