#pragma once

// Certificates for aliquot-check. docs/certificates.md and the pages that it names specify them.

#include <iosfwd>
#include <optional>
#include <string_view>
#include <vector>

#include "aliquot/models/decompose.hpp"
#include "aliquot/models/solve.hpp"
#include "aliquot/models/verify.hpp"

namespace aliquot {

/// The claim `equilibrium`.
void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Equilibrium& equilibrium);

/// What verify() found: `equilibrium` or `not-equilibrium`.
void write_certificate(std::ostream& stream, const Game& game, Model model, const Profile& profile,
                       const std::optional<Deviation>& deviation);

/// What decompose() found: `equilibrium` or `not-decomposable`.
void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Distribution& distribution, const Decomposition& decomposition);

/// The claim `all-equilibria`: these are the distributions of all equilibria in the convex model.
void write_certificate(std::ostream& stream, const Game& game,
                       const std::vector<Distribution>& distributions);

namespace detail {

class JsonWriter;

/// The members that every certificate begins with; and with the game, for a claim about one.
void begin_certificate(JsonWriter& json, std::string_view claim);
void begin_certificate(JsonWriter& json, std::string_view claim, const Game& game, Model model);

/// Begins the claim `all-equilibria`, up to the open array of distributions.
void begin_all_equilibria(JsonWriter& json, const Game& game);

// Each of these is the value of a member that has been begun.
void write_profile(JsonWriter& json, const Game& game, const Profile& profile);
void write_funded(JsonWriter& json, const Game& game, const Distribution& distribution);
void write_ids(JsonWriter& json, const Game& game, const std::vector<Index>& alternatives);

}  // namespace detail
}  // namespace aliquot
