#pragma once

#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/game/utility.hpp"

namespace aliquot {

/// How an agent of each group fares at a distribution.
struct Utilities {
  struct Agent {
    Enclosure utility;
    FairShare fair_share;
  };

  Rational power;  ///< Of g(t) = t^power; 1 in a model that has none.
  std::vector<Agent> agents{};
};

/// Throws InputError unless `distribution` is one of this game.
Utilities utilities_at(const Game& game, Model model, const Distribution& distribution,
                       const UtilityOptions& options = {}, const Control& control = {});

}  // namespace aliquot
