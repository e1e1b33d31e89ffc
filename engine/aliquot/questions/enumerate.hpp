#pragma once

#include <functional>

#include "aliquot/game/equilibrium.hpp"

namespace aliquot {

/// Calls `visit` once for each equilibrium of the convex model, for as long as it returns true. No
/// two have the same distribution. Returns whether all were visited.
bool enumerate_convex(const Game& game, const std::function<bool(const Equilibrium&)>& visit,
                      const Control& control = {});

}  // namespace aliquot
