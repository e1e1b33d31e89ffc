#pragma once

// The members that certificates share. docs/certificates.md and the pages that it names specify
// each claim.

#include <string_view>
#include <vector>

#include "aliquot/game/model.hpp"
#include "aliquot/game/profile.hpp"
#include "aliquot/text/json_writer.hpp"

namespace aliquot::detail {

/// Throws std::invalid_argument unless the answer fits the game.
void require_fit(bool fits);

/// The members that every certificate begins with; and with the game, for a claim about one.
void begin_certificate(JsonWriter& json, std::string_view claim, std::string_view version = "1");
void begin_certificate(JsonWriter& json, std::string_view claim, const Game& game, Model model,
                       const Rational& factor = 1);

// Each of these is the value of a member that has been begun.
void write_rows(JsonWriter& json, const Game& game, const SparseRows& rows);
void write_profile(JsonWriter& json, const Game& game, const Profile& profile);
void write_funded(JsonWriter& json, const Game& game, const Distribution& distribution);
void write_ids(JsonWriter& json, const Game& game, const std::vector<Index>& alternatives);

}  // namespace aliquot::detail
