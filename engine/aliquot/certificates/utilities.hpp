#pragma once

#include <iosfwd>

#include "aliquot/game/equilibrium.hpp"
#include "aliquot/questions/utilities.hpp"

namespace aliquot {

/// The claim `utilities`, for what utilities_at() found at this distribution.
void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Distribution& distribution, const Utilities& utilities);

/// The same at an equilibrium, which the certificate then proves to be one.
void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Equilibrium& equilibrium, const Utilities& utilities);

}  // namespace aliquot
