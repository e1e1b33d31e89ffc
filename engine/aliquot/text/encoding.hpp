#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace aliquot::detail {

inline constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

bool is_utf8(std::string_view bytes);

struct Decoded {
  std::optional<std::string> text;  ///< Nothing if the bytes are UTF-8 as they stand.
  std::string encoding;             ///< In words for people.
  bool is_guess = false;
};

/// Turns a file's bytes into UTF-8, from `encoding` (a name that iconv knows) or, if that is empty,
/// from the one that they show. Throws InputError for a file that is no text.
Decoded decode_text(std::string_view bytes, const std::string& encoding);

/// "line 7", for the line that holds this byte. Any line ends count.
std::string line_of(std::string_view text, std::size_t offset);

}  // namespace aliquot::detail
