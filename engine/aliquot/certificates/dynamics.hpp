#pragma once

#include <iosfwd>

#include "aliquot/questions/dynamics.hpp"

namespace aliquot {

/// How the run ended: `equilibrium`, `cycle`, or for one that is still running `not-equilibrium`.
void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Dynamics& dynamics);

}  // namespace aliquot
