#include "aliquot/base/strings.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace aliquot::detail {
namespace {

unsigned byte_at(std::string_view text, std::size_t position) {
  return static_cast<unsigned char>(text[position]);
}

unsigned code_point(std::string_view character) {
  if (character.size() == 1) {
    return byte_at(character, 0);
  }
  unsigned code = byte_at(character, 0) & (0x7FU >> character.size());
  for (std::size_t k = 1; k < character.size(); ++k) {
    code = (code << 6U) | (byte_at(character, k) & 0x3FU);
  }
  return code;
}

bool steers_terminal(unsigned code) {
  return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069);
}

}  // namespace

std::string_view trim_slowly(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

std::string lowercase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') {
      c = static_cast<char>(c - 'A' + 'a');
    }
  }
  return lower;
}

std::optional<std::uint64_t> parse_count(std::string_view text) {
  std::uint64_t count = 0;
  for (const char c : text) {
    if (!is_digit(c) || __builtin_mul_overflow(count, 10U, &count) ||
        __builtin_add_overflow(count, c - '0', &count)) {
      return std::nullopt;
    }
  }
  return text.empty() ? std::nullopt : std::optional(count);
}

std::size_t utf8_length(std::string_view text) {
  const unsigned lead = byte_at(text, 0);
  if (lead < 0x80) {
    return 1;
  }
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) {
    return 0;
  }
  // The second byte's range rules out overlong forms, surrogates and codes past U+10FFFF.
  const unsigned low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  const unsigned high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  if (byte_at(text, 1) < low || byte_at(text, 1) > high) {
    return 0;
  }
  for (std::size_t k = 2; k < length; ++k) {
    if ((byte_at(text, k) & 0xC0U) != 0x80) {
      return 0;
    }
  }
  return length;
}

std::size_t valid_utf8_prefix(std::string_view text) {
  std::size_t position = 0;
  while (position < text.size()) {
    const std::size_t length = utf8_length(text.substr(position));
    if (length == 0) {
      break;
    }
    position += length;
  }
  return position;
}

std::string printable(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const std::size_t length = utf8_length(text);
    if (length == 0) {
      safe += fmt::format("\\x{:02x}", byte_at(text, 0));
    } else if (const unsigned code = code_point(text.substr(0, length)); steers_terminal(code)) {
      safe += fmt::format("\\u{:04x}", code);
    } else {
      safe += text.substr(0, length);
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return safe;
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 60;
  if (text.size() <= longest) {
    return '"' + printable(text) + '"';
  }
  return '"' + printable(text.substr(0, valid_utf8_prefix(text.substr(0, longest)))) + "...\"";
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

void append_listed(std::string& list, std::string_view item) {
  if (!list.empty()) {
    list += ", ";
  }
  list += item;
}

}  // namespace aliquot::detail
