#pragma once

// The slow twin of the solvers: Definitions 3.2 and 3.3 on dense vectors, with none of the lemmas.
// The concave model takes g(t) = t - t^2/4 and the convex one g(t) = t^2, so that all is rational.
// For Cobb-Douglas, the values are scaled to whole exponents, which may be at most 1000.

#include "statements/definition/dense.hpp"

namespace statements {

/// Whether no single agent can gain by respreading her share.
bool is_equilibrium_by_definition(const Game& game, Model model, const Profile& profile);

/// What an agent of the group would have.
Rational utility_by_definition(const Game& game, Model model, Index group,
                               const Distribution& outcome);

/// The least that her strategy brings her, whatever the others do.
Rational secured_utility(const Game& game, Model model, Index group, const Vector& strategy);

}  // namespace statements
