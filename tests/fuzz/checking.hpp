// What must hold of the checker on any bytes at all.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string_view>

#include "checker/checker.hpp"

namespace fuzz {

/// NULs separate the certificate, --game, --welfare, --amounts and --program; an empty part is an
/// option that is not given. There must be a verdict, in one printable line.
inline checker::Outcome check_checker(std::string_view bytes) {
  constexpr checker::Limits limits{
      .agents = 300, .alternatives = 200, .digits = 300, .exponent = 300, .nesting = 16};
  const auto take_file = [&](std::string_view name) -> std::optional<checker::Source> {
    const std::string_view text = bytes.substr(0, bytes.find('\0'));
    bytes.remove_prefix(std::min(bytes.size(), text.size() + 1));
    return text.empty() ? std::nullopt : std::optional(checker::Source{name, text});
  };
  const checker::Source certificate = take_file("certificate").value_or(checker::Source{});
  const std::optional<checker::Source> game = take_file("game");
  const checker::Extras extras{.welfare = take_file("welfare").has_value(),
                               .amounts = take_file("result"),
                               .program = take_file("program")};
  const checker::Verdict verdict = checker::check(certificate, game, limits, extras);
  const auto is_control = [](char c) { return static_cast<unsigned char>(c) < ' '; };
  if (verdict.sentence.empty() || std::ranges::any_of(verdict.sentence, is_control)) {
    throw std::logic_error("the verdict is not one printable line");
  }
  return verdict.outcome;
}

}  // namespace fuzz
