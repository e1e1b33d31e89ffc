#pragma once

#include <iosfwd>

#include "aliquot/game/equilibrium.hpp"
#include "aliquot/game/model.hpp"

namespace aliquot {

/// The claim `equilibrium`.
void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Equilibrium& equilibrium);

namespace detail {

class JsonWriter;

/// The two halves of write_certificate(). The first needs nothing of the equilibrium but its
/// factor.
void begin_equilibrium(JsonWriter& json, const Game& game, Model model, const Rational& factor = 1);
void end_equilibrium(JsonWriter& json, const Game& game, const Equilibrium& equilibrium);

void write_equilibrium(std::ostream& stream, const Game& game, Model model,
                       const Distribution& distribution, const Profile& profile);

}  // namespace detail
}  // namespace aliquot
