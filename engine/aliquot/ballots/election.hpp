#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "aliquot/base/limits.hpp"
#include "aliquot/game/game.hpp"
#include "aliquot/game/model.hpp"

namespace aliquot {

/// One ballot, or one line of equal ballots, as the file has it.
struct Voter {
  std::string id;  ///< The file's own, or else the number of the ballot; in PrefLib, of the line.
  std::int64_t count = 1;
  std::optional<Index> group{};  ///< Nothing for an abstention.
};

/// One thing that a reader found or decided, in words for people.
struct Fact {
  std::string subject;
  std::string finding;
};

/// What a file says beside the game. None of it affects an equilibrium.
struct Background {
  std::optional<Model> model{};
  std::string description{};
  std::optional<Rational> budget{};
  std::string currency{};
  std::vector<std::string> names{};              ///< For each alternative; empty where it has none.
  std::vector<std::optional<Rational>> costs{};  ///< For each alternative.
  std::vector<Voter> voters{};                   ///< If ReadOptions::keep_voters is set.
  std::vector<Fact> facts{};
  std::vector<std::string> warnings{};
};

struct Election {
  Game game;
  Background background;
};

enum class DecimalMark { point, comma };

/// What a row of a table holds.
enum class Layout {
  wide,        ///< An agent, with a column for each alternative.
  long_form,   ///< An agent, an alternative and a value.
  transposed,  ///< An alternative, with a column for each agent.
};

enum class FirstColumn { agents, values };

/// Whether a row or column that looks like totals is left out, or is data.
enum class Totals { drop, keep };

/// What is left unset is recognised from the file, which is refused if that leaves real doubt.
/// Setting what does not apply to the file is an InputError. docs/inputs.md has the details.
struct ReadOptions {
  bool times_cost = false;  ///< Multiply each value by the cost of its alternative.
  bool keep_voters = false;
  Limits limits{};

  std::string encoding{};  ///< A name that iconv knows.
  std::optional<char> delimiter{};
  std::optional<DecimalMark> decimal_mark{};

  std::optional<std::uint64_t> header_line{};  ///< Counted from 1; 0 if a table has no header.
  std::optional<Layout> layout{};
  std::optional<FirstColumn> first_column{};
  std::optional<Totals> totals{};
  /// A column is given by its title, or by its position as in "@2".
  std::optional<std::string> agent_column{};
  std::optional<std::string> alternative_column{};
  std::optional<std::string> value_column{};
  std::vector<std::string> ignored_columns{};
  bool weigh_by_total = false;      ///< An agent's weight is the sum of her values, as for donors.
  bool negatives_are_zero = false;  ///< A negative value or score is 0, not an error.

  std::optional<std::uint64_t> categories{};  ///< How many of PrefLib's first ones approve.

  std::optional<std::string> weight_column{};      ///< In a table, or in Pabulib's VOTES.
  std::vector<std::string> alternative_columns{};  ///< Of a wide table: titles, or globs for them.
  std::vector<std::string> where{};                ///< Each is "COLUMN=VALUE".
  std::vector<std::string> cell_values{};          ///< Each is "WORD=NUMBER".
  std::optional<std::string> sheet{};              ///< Of a workbook.
  std::vector<std::string> category_names{};       ///< PrefLib's categories that approve.
  std::optional<std::string> weights_file{};       ///< The path of PrefLib's .dat file.
};

/// Reads a file, or standard input for "-", in any format of docs/inputs.md; the content tells
/// which. Throws InputError with the file, the place and the cause, or LimitError.
Election read_election(const std::string& path, const ReadOptions& options = {});

/// The same for a file's content. `name` stands for it in messages.
Election parse_election(std::string bytes, const std::string& name,
                        const ReadOptions& options = {});

}  // namespace aliquot
