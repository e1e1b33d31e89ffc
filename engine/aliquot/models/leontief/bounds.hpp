#pragma once

#include <cstdint>

#include "aliquot/game/game.hpp"

namespace aliquot {

/// Lemma 5.4, corrected: bounds on the Leontief equilibrium's distribution and utilities. D is the
/// least common denominator of the shares, and vmax the greatest value.
struct EncodingBounds {
  Integer distribution_denominator;  ///< Of each amount: D m vmax^(m-1).
  Integer utility_denominator;       ///< Of each utility: D m vmax^m.
  Integer common_denominator;        ///< Of all of these together.
  std::uint64_t encoding_length;     ///< Of the amounts and one utility for each group.
};

/// The values must be natural numbers, or it throws InputError.
EncodingBounds encoding_bounds(const Game& game);

/// The game with each group's values multiplied by their least common denominator. It has the same
/// equilibria in every model.
Game with_natural_values(const Game& game);

}  // namespace aliquot
