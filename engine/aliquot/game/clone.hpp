#pragma once

#include <cstdint>

#include "aliquot/game/game.hpp"

namespace aliquot {

/// The cloned game of Definition 8.1. With D the least common denominator of the shares, an agent
/// of share q/D becomes q agents of weight 1, in order. Each has a group of her own, so that clones
/// can play different strategies. No solver needs it.
///
/// Throws LimitError if the clones would hold more than `max_values` positive values in all.
Game cloned_game(const Game& game, std::uint64_t max_values = 10'000'000);

}  // namespace aliquot
