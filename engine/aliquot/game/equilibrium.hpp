#pragma once

#include <optional>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot {

/// The price of a full alternative, where it exceeds the amount; see docs/caps.md.
struct Price {
  Index alternative;
  std::optional<Rational> amount;  ///< Nothing if it is infinite.
};

struct Equilibrium {
  Distribution distribution;
  Profile profile;
  Work work{};
  /// Under caps, these show that the distribution is the one that has prices. An alternative that
  /// is not listed has its amount as its price.
  std::optional<std::vector<Price>> prices{};
  /// With SolveOptions::spend_all, every agent holds her share times this. All other members are
  /// still in parts of the real budget.
  std::optional<Rational> factor{};
};

}  // namespace aliquot
