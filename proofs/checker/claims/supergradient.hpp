// The test that a distribution has the greatest weighted total of benefits.
#pragma once

#include <vector>

#include "checker/reading/game.hpp"

namespace checker {

/// For each entry, what her supergradient is where her benefit has a kink.
using Slopes = std::vector<Amounts>;

/// Rejects unless the slopes show that no distribution has a greater total of count × weight ×
/// benefit than `amounts`, which must be one. Each entry has a positive weight, and a benefit.
void require_maximum(const Game& game, const std::vector<Rational>& amounts,
                     const std::vector<Rational>& weights, const Slopes& slopes);

}  // namespace checker
