#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace aliquot::detail {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Without spaces and tabs at either end.
std::string_view trim_slowly(std::string_view text);

/// The same, and quick where there is nothing to do, as in nearly every field of a file.
inline std::string_view trim(std::string_view text) {
  const auto is_visible = [](char c) { return static_cast<unsigned char>(c) > ' '; };
  return text.empty() || (is_visible(text.front()) && is_visible(text.back())) ? text
                                                                               : trim_slowly(text);
}

/// With ASCII letters in lower case.
std::string lowercase(std::string_view text);

/// The value of a text that is decimal digits and nothing else, if it fits.
std::optional<std::uint64_t> parse_count(std::string_view text);

/// The length of the well-formed UTF-8 character that `text` begins with, or 0.
std::size_t utf8_length(std::string_view text);

/// The length of the longest prefix that is well-formed UTF-8.
std::size_t valid_utf8_prefix(std::string_view text);

/// Safe for a terminal: control codes, direction overrides and stray bytes become escapes.
std::string printable(std::string_view text);

/// A user's text inside a message: printable, in quotation marks, and cut short if long.
std::string quote(std::string_view text);

/// "1 agent", "2 agents".
std::string counted(std::uint64_t count, std::string_view noun);

/// Extends a list such as "a, b" by one item.
void append_listed(std::string& list, std::string_view item);

}  // namespace aliquot::detail
