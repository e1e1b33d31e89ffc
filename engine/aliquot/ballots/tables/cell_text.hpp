#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "aliquot/base/dictionary.hpp"

namespace aliquot::detail {

/// Without anything invisible at either end: spaces of every width, line ends and NUL.
std::string_view trim_blanks_slowly(std::string_view text);

/// The same, and quick where there is nothing to do.
inline std::string_view trim_blanks(std::string_view text) {
  const auto is_visible_ascii = [](char c) { return static_cast<signed char>(c) > ' '; };
  return text.empty() || (is_visible_ascii(text.front()) && is_visible_ascii(text.back()))
             ? text
             : trim_blanks_slowly(text);
}

/// With full-width characters, special spaces, dashes and apostrophes as their ASCII twins.
std::string plain_ascii(std::string_view text);

/// With a letter and a separate accent, as macOS stores them, joined into one character. It covers
/// the alphabets of Europe, not all of Unicode.
std::string composed(std::string_view text);

/// Whether composed() could change it: each of the accents begins with this byte.
inline bool may_have_separate_accents(std::string_view text) {
  return text.find('\xCC') != std::string_view::npos;
}

/// The same for texts that a person would take for the same: it disregards the case of ASCII
/// letters, spaces, character widths and a final full stop.
std::string likeness_of(std::string_view text);

/// If so, likeness_of() leaves it as it is.
bool is_plainly_own_likeness(std::string_view text);

/// Whether it has a date in figures, as "2024-05-01" and "1.5.24" do, or a time of day.
bool has_date(std::string_view text);

/// With each run of digits as "#".
std::string digits_masked(std::string_view text);

/// Whether `word` is one of `words`, which are separated by single spaces.
bool is_among(std::string_view word, std::string_view words);

/// Finds a word among many lists of words, in the form that is_among() takes, with one look-up.
class WordLists {
 public:
  void add(std::string_view words);

  /// The position of the first list that has the word, or no_index.
  Index find(std::string_view word) const {
    const Index number = words_.find(word);
    return number == no_index ? no_index : lists_[number];
  }

 private:
  Dictionary words_;
  std::vector<Index> lists_;  ///< For each word.
  Index list_count_ = 0;
};

}  // namespace aliquot::detail
