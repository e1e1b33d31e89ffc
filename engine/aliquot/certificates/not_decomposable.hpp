#pragma once

#include <iosfwd>

#include "aliquot/questions/decompose.hpp"

namespace aliquot {

/// What decompose() found: `equilibrium` or `not-decomposable`.
void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Distribution& distribution, const Decomposition& decomposition);

}  // namespace aliquot
