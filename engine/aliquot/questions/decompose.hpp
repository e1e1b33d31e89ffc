#pragma once

#include <variant>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/game/model.hpp"
#include "aliquot/game/profile.hpp"
#include "aliquot/models/payers.hpp"

namespace aliquot {

enum class DecomposeMethod { flow, lp };

struct DecomposeOptions {
  DecomposeMethod method = DecomposeMethod::flow;
  Control control{};
  bool guess = true;  ///< Whether floating point may propose the simplex method's first basis.
};

struct Decomposition {
  /// An equilibrium with the given distribution, or why there is none.
  std::variant<Profile, Shortfall> answer;
  Work work{};
};

/// Can the distribution be that of an equilibrium? Throws InputError if it is no distribution.
Decomposition decompose(const Game& game, Model model, const Distribution& distribution,
                        const DecomposeOptions& options = {});

}  // namespace aliquot
