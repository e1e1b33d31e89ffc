#pragma once

#include "aliquot/models/solve.hpp"

namespace aliquot::detail {

/// The game whose sets S(z0) are searched. Its values are natural numbers, or with
/// `as_approvals` 1.
Game searched_game(const Game& game, bool as_approvals);

/// The Leontief equilibrium by Lemma 5.5, with no hint from the market method. Flows only test a
/// distribution that the ellipsoid has found, and give its profile.
///
/// For equal weights this is Theorem 5.3, corrected: bisect z0 from L = 0 and H = 1. If S(z0) has
/// no point as short as Lemma 5.4 allows, the optimum is not in it, and H falls. Otherwise L rises,
/// and the point found is rounded by continued fractions and tested. L tends to the optimal mean,
/// so S(L) closes in on the optimum, and the rounding hits it after polynomially many steps.
///
/// For unequal weights one search finds the set whose only point is the optimum. Any other feasible
/// point has a smaller mean, so the mean's gradient separates it, however long the weights are.
///
/// Throws LimitError at once for a game that would take hours.
Equilibrium ellipsoid_equilibrium(const Game& game, bool as_approvals, const SolveOptions& options,
                                  Meter& meter);

}  // namespace aliquot::detail
