#pragma once

// The slow twin of the solvers: Definition 3.2 on dense vectors, with none of the lemmas.

#include "support/games.hpp"

namespace support {

/// Whether no single agent can gain by respreading her share.
bool is_equilibrium_by_definition(const aliquot::Game& game, aliquot::Model model,
                                  const aliquot::Profile& profile);

/// What the agent of that group would have, for g(t) = t - t^2/4 or t^2. Not for Cobb-Douglas.
Rational utility_by_definition(const aliquot::Game& game, aliquot::Model model,
                               aliquot::Index group, const aliquot::Distribution& outcome);

/// Every way to split `total` into `size` parts that are multiples of total / steps.
Matrix grid(std::size_t size, int steps, const Rational& total = 1);

/// Every profile whose strategies lie on such a grid; with one step, the pure ones.
std::vector<aliquot::Profile> grid_profiles(const aliquot::Game& game, int steps);

/// The sum of the strategies, added up the plain way.
aliquot::Distribution sum_of_strategies(const aliquot::Game& game, const aliquot::Profile& profile);

}  // namespace support
