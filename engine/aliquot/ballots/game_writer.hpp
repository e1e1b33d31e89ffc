#pragma once

#include <iosfwd>

#include "aliquot/ballots/election.hpp"

namespace aliquot {

/// Writes the game as JSON that read_election() and `aliquot-check --game` take. The description,
/// budget, currency, names and costs of `background` go with it.
void write_game(std::ostream& stream, const Game& game, Model model,
                const Background& background = {});

namespace detail {

class JsonWriter;

/// The members of a game, in an object that is open.
void write_game_members(JsonWriter& json, const Game& game, Model model,
                        const Background& background = {});

}  // namespace detail
}  // namespace aliquot
