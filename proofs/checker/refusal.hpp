// How a check ends early, and how text from the input is shown in a message.
#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "checker/checker.hpp"

namespace checker {

/// Any outcome but `proved`. The message is made printable here, so no caller can forget to.
struct Refusal : std::runtime_error {
  Refusal(Outcome kind, std::string_view message);
  Outcome outcome;
};

/// Refuses a well-formed certificate whose claim fails for the given reason.
[[noreturn]] void reject(const std::string& reason);

/// Runs `test`. If that rejects, the reason begins with "in `place`".
void within(const std::string& place, const std::function<void()>& test);

/// Rejects a certificate in which `what` is not as in the given game, program or result.
[[noreturn]] void differ(const std::string& what, const std::string& certified,
                         const std::string& given, const std::string& file = "game");

/// Refuses the input at `place` for passing the limit called `name`.
[[noreturn]] void exceed(std::string_view place, std::string_view name, std::uint64_t limit);

/// `text` with control codes, direction overrides and invalid UTF-8 written as \xNN.
std::string printable(std::string_view text);

/// `text` with its middle left out if it is too long to read.
std::string abridge(std::string_view text);

/// `text` abridged, in quotation marks.
std::string quote(std::string_view text);

}  // namespace checker
