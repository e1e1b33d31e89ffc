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
  std::string id;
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

struct ReadOptions {
  bool times_cost = false;  ///< Multiply each value by the cost of its alternative.
  bool keep_voters = false;
  Limits limits{};
};

/// Reads a file, or standard input for "-", in any format of docs/inputs.md; the content tells
/// which. Throws InputError with the file, the place and the cause, or LimitError.
Election read_election(const std::string& path, const ReadOptions& options = {});

/// The same for a file's content. `name` stands for it in messages.
Election parse_election(std::string bytes, const std::string& name,
                        const ReadOptions& options = {});

}  // namespace aliquot
