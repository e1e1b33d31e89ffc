#pragma once

#include <iosfwd>
#include <string_view>

#include "aliquot/models/solve.hpp"

namespace aliquot {

/// Writes the claim that this is an equilibrium, for aliquot-check; see docs/certificates.md.
void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Equilibrium& equilibrium);

namespace detail {

class JsonWriter;

/// The members that every certificate begins with; and with the game, for a claim about one.
void begin_certificate(JsonWriter& json, std::string_view claim);
void begin_certificate(JsonWriter& json, std::string_view claim, const Game& game, Model model);

/// An array of strategies, as the value of a member that has been begun.
void write_profile(JsonWriter& json, const Game& game, const Profile& profile);

}  // namespace detail
}  // namespace aliquot
