#pragma once

#include <string>

#include "aliquot/aliquot.hpp"

namespace support {

/// The groups in brief, such as "2x a=1 b=3; w1/2 c=1" for counts and weights.
inline std::string sketch(const aliquot::Game& game) {
  std::string text;
  for (aliquot::Index group = 0; group < game.group_count(); ++group) {
    std::string entry = game.count(group) == 1 ? "" : ' ' + std::to_string(game.count(group)) + 'x';
    entry += game.weight(group) == 1 ? "" : " w" + game.weight(group).to_string();
    for (const auto& [alternative, value] : game.values(group)) {
      entry += ' ' + game.alternatives()[alternative] + '=' + value.to_string();
    }
    text += group == 0 ? entry.substr(1) : ';' + entry;
  }
  return text;
}

/// The sketch of what a file named "in" holds, or the message of the InputError.
inline std::string reading_of(const std::string& bytes, const aliquot::ReadOptions& options = {}) {
  try {
    return sketch(aliquot::parse_election(bytes, "in", options).game);
  } catch (const aliquot::InputError& error) {
    return error.what();
  }
}

/// A line for each.
inline std::string warnings_of(const std::string& bytes, const aliquot::ReadOptions& options = {}) {
  const aliquot::Election election = aliquot::parse_election(bytes, "in", options);
  std::string lines;
  for (const std::string& warning : election.background.warnings) {
    lines += warning + '\n';
  }
  return lines;
}

inline std::string replaced(std::string text, const std::string& old, const std::string& fresh) {
  for (std::size_t at = 0; (at = text.find(old, at)) != std::string::npos; at += fresh.size()) {
    text.replace(at, old.size(), fresh);
  }
  return text;
}

}  // namespace support
