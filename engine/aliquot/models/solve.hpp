#pragma once

#include "aliquot/base/control.hpp"
#include "aliquot/game/model.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot {

struct SolveOptions {
  /// Whether floating point may propose a starting point. The result is the same either way.
  bool guess = true;
  Control control{};
};

struct Equilibrium {
  Distribution distribution;
  Profile profile;
  Work work{};
};

/// An exact Nash equilibrium. The same game gives the same one every time.
Equilibrium solve(const Game& game, Model model, const SolveOptions& options = {});

}  // namespace aliquot
