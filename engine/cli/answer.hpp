#pragma once

#include <functional>
#include <string>

#include "aliquot/game/utility.hpp"
#include "cli/session.hpp"

namespace aliquot::cli {

/// A command's result, in each format. Only the one asked for is made.
struct Answer {
  std::string sentences;  ///< For people, above the table.
  std::function<detail::Table()> table;
  std::function<void(detail::JsonWriter&)> members;
  Work work{};
};

void print(const Answer& answer, Session& session);

/// Exact for CSV; for people, rounded and marked if it is long.
std::string cell(const Rational& number, const Session& session);

/// For people: exact and short, or else marked with "~".
std::string readable(const Enclosure& bounds);

/// "agents[3]", with her name if she has one.
std::string agent_label(const Game& game, Index group);

/// For a command that is about the Leontief model alone.
Game read_leontief_game(const Arguments& arguments, Session& session);

Option power_option();
UtilityOptions utility_options(const Arguments& arguments);

/// These name the power of g, unless it is 1 because the model has no g.
std::string power_remark(const Rational& power);
void write_power(detail::JsonWriter& json, const Rational& power);

}  // namespace aliquot::cli
