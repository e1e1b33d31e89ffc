#pragma once

#include "aliquot/game/game.hpp"

namespace aliquot::detail {

/// The agents' peaks in the l1 model: each value over the sum of the agent's values.
struct Peaks {
  std::vector<Index> ids;  ///< By position in the game's values.
  std::vector<Rational> numbers;
};

Peaks peaks_of(const Game& game);

}  // namespace aliquot::detail
