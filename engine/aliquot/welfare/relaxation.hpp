#pragma once

#include <cstddef>
#include <vector>

#include "aliquot/welfare/benefits.hpp"
#include "aliquot/welfare/optimum.hpp"

namespace aliquot::detail {

/// A part of the linear program for the greatest welfare, whose optimum is no lower than the
/// whole's. It knows only some pieces of each term, and only some of what the floors ask.
struct Relaxation {
  /// Keeps a group above its floor, as far as one piece of each of its terms can tell.
  struct Cut {
    Index group;
    std::vector<std::size_t> pieces;
  };

  std::vector<std::vector<std::size_t>> known_pieces;  ///< For each term, at least one.
  std::vector<Cut> cuts{};
};

/// An optimum of a Relaxation, and the multipliers that prove it.
struct RelaxedOptimum {
  Rational welfare;
  Distribution distribution;
  std::vector<Rational> cut_weights{};
  std::vector<Rational> parts{};  ///< For each piece. Those of a term add up to 1.
};

/// `floors` may be null if there are no cuts.
RelaxedOptimum solve_relaxation(const Game& game, const Benefits& benefits, const Valuation* floors,
                                const Relaxation& relaxation, bool guess, Meter& meter);

/// The multipliers, agent by agent.
Optimum with_witness(const Game& game, const Benefits& benefits, const Relaxation& relaxation,
                     const RelaxedOptimum& optimum);

}  // namespace aliquot::detail
