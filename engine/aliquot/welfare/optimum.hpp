#pragma once

#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

struct Benefits;
class Valuation;

/// A distribution that maximises the sum of all agents' benefits, each times her weight. The slopes
/// prove it, as docs/audit.md specifies, and serve for any other such distribution too.
struct Optimum {
  Distribution distribution;
  std::vector<Rational> weights{};  ///< For each group; at least 1.
  SparseRows slopes{};              ///< For each group, a supergradient of her benefit.
};

/// Of the distributions within the caps, one with the greatest welfare. With `floors`, only those
/// count that leave nobody worse off than there; without, all weights are 1.
Optimum maximise_welfare(const Game& game, const Benefits& benefits, const Valuation* floors,
                         bool guess, Meter& meter);

}  // namespace aliquot::detail
