#pragma once

// The slow twin of the solvers: Definition 3.2 on dense vectors, with none of the lemmas.

#include "support/games.hpp"

namespace support {

/// Whether no single agent can gain by respreading her share.
bool is_equilibrium_by_definition(const aliquot::Game& game, aliquot::Model model,
                                  const aliquot::Profile& profile);

/// The sum of the strategies, added up the plain way.
aliquot::Distribution sum_of_strategies(const aliquot::Game& game, const aliquot::Profile& profile);

}  // namespace support
