#include "aliquot/text/shell_word.hpp"

#include <algorithm>

#include "aliquot/base/strings.hpp"

namespace aliquot::detail {

std::string shell_word(std::string_view word) {
  const auto is_plain = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || is_digit(c) ||
           std::string_view("-_.,/@=").find(c) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, is_plain)) {
    return std::string(word);
  }
  std::string quoted = "'";
  for (const char c : word) {
    quoted += c == '\'' ? "'\\''" : std::string(1, c);
  }
  return quoted + '\'';
}

std::string pasteable(std::string_view word) { return printable(shell_word(word)); }

}  // namespace aliquot::detail
