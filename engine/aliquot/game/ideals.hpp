#pragma once

// The numbers that an agent holds the amounts of her alternatives against.

#include "aliquot/game/game.hpp"

namespace aliquot::detail {

/// The agents' peaks in the l1 and l2 models: each value over the sum of the agent's values.
CellNumbers peaks_of(const Game& game);

/// The proportions that an agent keeps her alternatives in. They are her values, but in the ces
/// model their k-th powers: the slope v d^(-1/k) is greatest where d / v^k is least.
CellNumbers proportions_of(const Game& game, Model model);

/// One such power. Throws LimitError if it would be too long to check.
Rational proportion_of(const Rational& value, unsigned elasticity);

}  // namespace aliquot::detail
