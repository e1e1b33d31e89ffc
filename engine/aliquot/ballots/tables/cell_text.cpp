#include "aliquot/ballots/tables/cell_text.hpp"

#include <algorithm>
#include <array>

#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

/// No-break, figure, thin, narrow, ideographic and zero-width spaces, and direction marks.
constexpr std::array<std::string_view, 9> wide_blanks{
    "\u00A0", "\u2007", "\u2009", "\u202F", "\u3000", "\u200B", "\uFEFF", "\u200E", "\u200F"};

struct Accent {
  std::string_view mark;
  std::string_view letters;
  std::string_view accented;  ///< Beside `letters`; each takes two bytes.
};

constexpr std::array accents{
    Accent{"\u0300", "AEIOUaeiouЕИеи", "ÀÈÌÒÙàèìòùЀЍѐѝ"},
    Accent{"\u0301", "AEIOUYaeiouyCcLlNnRrSsZzΑΕΗΙΟΥΩϊαεηιϋουωГКгк",
           "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќ"},
    Accent{"\u0302", "AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"},
    Accent{"\u0303", "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"},
    Accent{"\u0304", "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"},
    Accent{"\u0306", "AaEeGgIiOoUuУИиу", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйў"},
    Accent{"\u0307", "CcEeGgIZz", "ĊċĖėĠġİŻż"},
    Accent{"\u0308", "AEIOUaeiouyYΙΥιυЕІеі", "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї"},
    Accent{"\u030A", "AaUu", "ÅåŮů"},
    Accent{"\u030B", "OoUu", "ŐőŰű"},
    Accent{"\u030C", "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"},
    Accent{"\u0326", "SsTt", "ȘșȚț"},
    Accent{"\u0327", "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"},
    Accent{"\u0328", "AaEeIiUu", "ĄąĘęĮįŲų"},
};

bool is_beyond_ascii(char c) { return static_cast<unsigned char>(c) >= 0x80; }
bool is_ascii_blank(char c) { return c == ' ' || c == '\0' || (c >= '\t' && c <= '\r'); }
bool begins_character(char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80; }

/// Removes the first character, and returns it.
std::string_view take_character(std::string_view& text) {
  const std::string_view character = text.substr(0, std::max<std::size_t>(utf8_length(text), 1));
  text.remove_prefix(character.size());
  return character;
}

/// Or 0 if it has none.
char ascii_twin(std::string_view character) {
  if (character >= "\uFF01" && character <= "\uFF5E") {
    const auto low_bits = [&](std::size_t k) {
      return static_cast<unsigned char>(character[k]) & 0x3F;
    };
    return static_cast<char>(' ' + (low_bits(1) - 0x3C) * 64 + low_bits(2));
  }
  if (std::ranges::find(wide_blanks, character) != wide_blanks.end()) {
    return ' ';
  }
  return is_among(character, "\u2212 \u2013 \u2014") ? '-' : character == "\u2019" ? '\'' : '\0';
}

/// Or empty if the two make no known character.
std::string_view with_accent(std::string_view letter, std::string_view mark) {
  const auto* accent = std::ranges::find(accents, mark, &Accent::mark);
  if (accent == accents.end() || letter.empty()) {
    return {};
  }
  const std::size_t at = accent->letters.find(letter);
  if (at == std::string_view::npos) {
    return {};
  }
  const auto position = std::ranges::count_if(accent->letters.substr(0, at), begins_character);
  return accent->accented.substr(2 * static_cast<std::size_t>(position), 2);
}

}  // namespace

std::string_view trim_blanks_slowly(std::string_view text) {
  while (!text.empty()) {
    const std::size_t size = text.size();
    if (is_ascii_blank(text.front())) {
      text.remove_prefix(1);
    } else if (is_ascii_blank(text.back())) {
      text.remove_suffix(1);
    } else if (is_beyond_ascii(text.front()) || is_beyond_ascii(text.back())) {
      for (const std::string_view blank : wide_blanks) {
        text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
        text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
      }
    }
    if (text.size() == size) {
      break;
    }
  }
  return text;
}

std::string plain_ascii(std::string_view text) {
  if (std::ranges::none_of(text, is_beyond_ascii)) {
    return std::string(text);
  }
  std::string plain;
  while (!text.empty()) {
    const std::string_view character = take_character(text);
    const char twin = character.size() > 1 ? ascii_twin(character) : '\0';
    plain += twin == '\0' ? character : std::string_view(&twin, 1);
  }
  return plain;
}

std::string composed(std::string_view text) {
  if (!may_have_separate_accents(text)) {
    return std::string(text);
  }
  std::string joined;
  for (std::string_view last; !text.empty();) {
    std::string_view character = take_character(text);
    if (const std::string_view both = with_accent(last, character); !both.empty()) {
      joined.resize(joined.size() - last.size());
      character = both;
    }
    joined += character;
    last = character;
  }
  return joined;
}

std::string likeness_of(std::string_view text) {
  std::string likeness = lowercase(plain_ascii(text));
  std::erase_if(likeness, is_ascii_blank);
  if (likeness.size() > 1 && likeness.back() == '.') {
    likeness.pop_back();
  }
  return likeness;
}

bool is_plainly_own_likeness(std::string_view text) {
  return !text.ends_with('.') && std::ranges::none_of(text, [](char c) {
    return c <= ' ' || is_beyond_ascii(c) || (c >= 'A' && c <= 'Z');
  });
}

bool has_date(std::string_view text) {
  const std::string form = digits_masked(text);
  return std::ranges::any_of(std::array{"#-#-#", "#/#/#", "#.#.#", "#:#:#", " #:#", "#年#月"},
                             [&](const char* date) { return form.find(date) != form.npos; });
}

std::string digits_masked(std::string_view text) {
  std::string form;
  for (const char c : text) {
    if (!is_digit(c) || !form.ends_with('#')) {
      form += is_digit(c) ? '#' : c;
    }
  }
  return form;
}

bool is_among(std::string_view word, std::string_view words) {
  if (word.empty() || word.find(' ') != std::string_view::npos) {
    return false;
  }
  for (std::size_t at = 0; (at = words.find(word, at)) != std::string_view::npos; ++at) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' ')) {
      return true;
    }
  }
  return false;
}

void WordLists::add(std::string_view words) {
  for (std::size_t start = 0; start < words.size();) {
    const std::size_t end = std::min(words.find(' ', start), words.size());
    words_.add(words.substr(start, end - start));
    start = end + 1;
  }
  lists_.resize(words_.size(), list_count_++);
}

}  // namespace aliquot::detail
