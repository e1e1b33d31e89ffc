#pragma once

#include <iosfwd>

#include "aliquot/ballots/election.hpp"

namespace aliquot {

/// Writes the game as JSON that read_election() and `aliquot-check --game` take. The description,
/// budget, currency, names and costs of `background` go with it. It has the oldest version of the
/// format that can hold it.
void write_game(std::ostream& stream, const Game& game, Model model,
                const Background& background = {});

namespace detail {

class JsonWriter;

std::string_view format_version(const Game& game, Model model);

/// The members of a game, in an object that is open. With a `factor`, the game is the one whose
/// budget is that many times as large.
void write_game_members(JsonWriter& json, const Game& game, Model model,
                        const Background& background = {}, const Rational& factor = 1);

/// As CSV with a row for each group and valued alternative, and with weights if they differ. Groups
/// go by number, and their names and models are left out, as are caps.
void write_long_table(std::ostream& stream, const Game& game);

}  // namespace detail
}  // namespace aliquot
