#pragma once

// Under caps, what is not spent is rounded as if it went to one more alternative, after the others.

#include <optional>

#include "aliquot/game/equilibrium.hpp"
#include "aliquot/money/purse.hpp"

namespace aliquot::detail {

/// The distribution, followed by what is not spent. An amount that would pass its cap if it were
/// rounded up is rounded down here, and the difference is not spent.
Distribution with_unspent(const Game& game, const Distribution& distribution,
                          const std::optional<Purse>& purse);

/// The equilibrium with `settled` from with_unspent() as its distribution. An agent gets back what
/// she keeps, and her part of what was rounded down. Where shares were raised, the agents keep more
/// than is really left, and share that in proportion.
Equilibrium with_refunds(const Game& game, const Equilibrium& equilibrium, Distribution settled);

}  // namespace aliquot::detail
