#pragma once

#include <variant>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/game/model.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot {

enum class DecomposeMethod { flow, lp };

struct DecomposeOptions {
  DecomposeMethod method = DecomposeMethod::flow;
  Control control{};
  bool guess = true;  ///< Whether floating point may propose the simplex method's first basis.
};

/// Alternatives that get more than is held by all the agents who may pay for any of them.
struct Shortfall {
  std::vector<Index> alternatives;
  Rational needed;
  Rational available;
};

struct Decomposition {
  /// An equilibrium with the given distribution, or why there is none.
  std::variant<Profile, Shortfall> answer;
  Work work{};
};

/// Can the distribution be that of an equilibrium? Throws InputError if it is no distribution.
Decomposition decompose(const Game& game, Model model, const Distribution& distribution,
                        const DecomposeOptions& options = {});

namespace detail {

std::variant<Profile, Shortfall> decompose_by_flow(const Game& game, Model model,
                                                   const Distribution& distribution, Meter& meter);

/// What these alternatives need, and what the groups that may pay for one of them hold.
Shortfall balance_of(std::vector<Index> alternatives, const Game& game, const Lists& payable,
                     const Distribution& distribution);

}  // namespace detail
}  // namespace aliquot
