#pragma once

#include <string>
#include <string_view>

namespace aliquot::detail {

/// Without anything invisible at either end: spaces of every width, line ends and NUL.
std::string_view trim_blanks(std::string_view text);

/// With full-width characters, special spaces, dashes and apostrophes as their ASCII twins.
std::string plain_ascii(std::string_view text);

/// With a letter and a separate accent, as macOS stores them, joined into one character. It covers
/// the alphabets of Europe, not all of Unicode.
std::string composed(std::string_view text);

/// The same for texts that a person would take for the same: it disregards the case of ASCII
/// letters, spaces, character widths and a final full stop.
std::string likeness_of(std::string_view text);

/// Whether it has a date in figures, as "2024-05-01" and "1.5.24" do, or a time of day.
bool has_date(std::string_view text);

/// With each run of digits as "#".
std::string digits_masked(std::string_view text);

/// Whether `word` is one of `words`, which are separated by single spaces.
bool is_among(std::string_view word, std::string_view words);

}  // namespace aliquot::detail
