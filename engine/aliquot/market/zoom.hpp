#pragma once

#include "aliquot/market/guess.hpp"

namespace aliquot::detail {

/// The prices of a guess. While some of its ties are not exact at them, it zooms in on those near
/// ties, and guesses again.
///
/// A round keeps the entries that are nearly critical, and magnifies their slacks until the
/// greatest is plain to floating point. That gives another market with nearly the same takes, whose
/// ties are guessed and recovered in the same way. Each scale gets at most two rounds, the next is
/// at least 2^13 times finer, and the fine marks have only so many bits: so the rounds end.
///
/// Where a set of alternatives is offered very nearly what it takes, the small rest decides which
/// tie joins it to the others. So those rests are magnified too.
Prices guessed_prices(const Market& market, Meter& meter);

}  // namespace aliquot::detail
