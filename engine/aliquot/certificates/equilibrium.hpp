#pragma once

#include <iosfwd>

#include "aliquot/game/equilibrium.hpp"
#include "aliquot/game/model.hpp"

namespace aliquot {

/// The claim `equilibrium`.
void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Equilibrium& equilibrium);

namespace detail {

void write_equilibrium(std::ostream& stream, const Game& game, Model model,
                       const Distribution& distribution, const Profile& profile);

}  // namespace detail
}  // namespace aliquot
