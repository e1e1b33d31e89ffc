// The whole checker as one function. docs/certificates.md specifies what it accepts.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace checker {

/// A JSON text, and what messages call it.
struct Source {
  std::string_view name;
  std::string_view text;
};

/// The largest input that is read. Each bound is inclusive.
struct Limits {
  std::uint64_t file_bytes = std::uint64_t{16} << 30;
  std::uint64_t agents = 100'000'000;  ///< Entries of a game, whatever their counts.
  std::uint64_t alternatives = 1'000'000;
  std::uint64_t digits = 1'000'000;  ///< Of a numerator, a denominator or a decimal.
  std::uint64_t exponent = 100'000;  ///< In absolute value.
  std::uint64_t nesting = 64;
};

/// What to prove besides the claim: the options of aliquot-check with these names.
struct Extras {
  bool welfare = false;
  std::optional<Source> amounts{};
  std::optional<Source> program{};
};

/// The values are the exit codes of aliquot-check.
enum class Outcome { proved = 0, not_proved = 1, malformed = 2, over_limit = 3 };

struct Verdict {
  Outcome outcome;
  std::string sentence;  ///< One line of valid UTF-8 with no control codes.
};

/// Decides whether `certificate` proves its claim and, if `game` is given, is about that game.
/// Bad input gives a verdict, not an exception; running out of memory throws std::bad_alloc.
Verdict check(Source certificate, std::optional<Source> game = {}, const Limits& limits = {},
              const Extras& extras = {});

}  // namespace checker
