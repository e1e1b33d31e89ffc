// What must hold of the checker on any bytes at all.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string_view>

#include "checker/checker.hpp"

namespace fuzz {

/// What follows a NUL is the game of --game. There must be a verdict, in one printable line.
inline checker::Outcome check_checker(std::string_view bytes) {
  constexpr checker::Limits limits{
      .agents = 300, .alternatives = 200, .digits = 300, .exponent = 300, .nesting = 16};
  const std::size_t end = bytes.find('\0');
  std::optional<checker::Source> game;
  if (end != std::string_view::npos) {
    game = {"game", bytes.substr(end + 1)};
  }
  const checker::Verdict verdict =
      checker::check({"certificate", bytes.substr(0, end)}, game, limits);
  const auto is_control = [](char c) { return static_cast<unsigned char>(c) < ' '; };
  if (verdict.sentence.empty() || std::ranges::any_of(verdict.sentence, is_control)) {
    throw std::logic_error("the verdict is not one printable line");
  }
  return verdict.outcome;
}

}  // namespace fuzz
