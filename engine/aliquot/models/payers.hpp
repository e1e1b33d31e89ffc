#pragma once

#include <variant>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/game/model.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot {

/// Alternatives that get more than is held by all the agents who may pay for any of them.
struct Shortfall {
  std::vector<Index> alternatives;
  Rational needed;
  Rational available;
};

namespace detail {

/// An equilibrium with this distribution, found by flows, or why there is none.
std::variant<Profile, Shortfall> decompose_by_flow(const Game& game, Model model,
                                                   const Distribution& distribution, Meter& meter);

/// What these alternatives need, and what the groups that may pay for one of them hold.
Shortfall balance_of(std::vector<Index> alternatives, const Game& game, const Lists& payable,
                     const Distribution& distribution);

}  // namespace detail
}  // namespace aliquot
