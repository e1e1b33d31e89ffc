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
  /// Under caps: what is not spent counts as needed too, and those who may keep money as available.
  bool with_unspent = false;
};

namespace detail {

struct Payable;

/// An equilibrium with this distribution, found by flows, or why there is none.
std::variant<Profile, Shortfall> decompose_by_flow(const Game& game, Model model,
                                                   const Distribution& distribution, Meter& meter);

/// What these sinks need, and what the groups that may pay for one of them hold. The sinks are the
/// alternatives, and past them one for what is not spent.
Shortfall balance_of(std::vector<Index> sinks, const Game& game, const Payable& payable,
                     const Distribution& distribution);

}  // namespace detail
}  // namespace aliquot
