#pragma once

#include "aliquot/game/equilibrium.hpp"
#include "aliquot/models/solve.hpp"

namespace aliquot::detail {

/// One market for agents of any models but convex. Each becomes a buyer whose critical alternatives
/// are ones that she may pay for.
///
///     model                   her values as a buyer
///     leontief, cobb-douglas  her own, by ratios
///     ces                     their k-th powers, by ratios
///     l2                      her peak, by differences
///     l1                      her peak, by either: her least gap is never above her peak
///     concave                 equal ones, by either
///     linear                  equal ones for her top alternatives, by either
///
/// An agent whose values are equal fits either gauge. Throws InputError if the game needs both.
/// With caps, only the proportional models reduce in this way.
Equilibrium reduced_equilibrium(const Game& game, Model model, const SolveOptions& options,
                                Meter& meter);

}  // namespace aliquot::detail
