#pragma once

#include "aliquot/market/critical.hpp"
#include "aliquot/market/guess.hpp"

namespace aliquot::detail {

/// The exact prices that a guess implies. Along a spanning forest of its ties, prices have the gaps
/// of the values, and each tree takes what the groups at home in it hold. A wrong guess gives wrong
/// prices, but repair can start from them.
Prices recover_prices(const Market& market, const Guess& guess);

}  // namespace aliquot::detail
