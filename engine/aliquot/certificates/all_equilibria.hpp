#pragma once

#include <iosfwd>
#include <vector>

#include "aliquot/game/profile.hpp"

namespace aliquot {

/// The claim `all-equilibria`: these are the distributions of all equilibria in the convex model.
void write_certificate(std::ostream& stream, const Game& game,
                       const std::vector<Distribution>& distributions);

namespace detail {

class JsonWriter;

/// Begins the claim `all-equilibria`, up to the open array of distributions.
void begin_all_equilibria(JsonWriter& json, const Game& game);

}  // namespace detail
}  // namespace aliquot
