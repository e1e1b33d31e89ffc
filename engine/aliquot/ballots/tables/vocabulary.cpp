#include "aliquot/ballots/tables/vocabulary.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "aliquot/ballots/tables/cell_number.hpp"
#include "aliquot/ballots/tables/cell_text.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

template <typename Meaning>
struct Synonyms {
  Meaning meaning;
  std::string_view words;
};

constexpr std::string_view agent_words =
    "agent agents voter voters donor donors contributor contributors backer funder donator giver "
    "supporter participant respondent response user member household resident person citizen "
    "delegate badgeholder "
    "reviewer judge juror ballot sender from wähler waehler spender teilnehmer wyborca darczyńca "
    "votant électeur donateur votante donante elettore kiezer";
constexpr std::string_view value_words =
    "value values amount amounts points point score scores vote votes percent percentage pct share "
    "donation contribution allocation utility rating approval approved support usd eur betrag wert "
    "punkte stimmen kwota punkty wartość montant valeur importe monto valor puntos importo bedrag";
constexpr std::string_view total_words =
    "total totals subtotal sum average mean summe gesamt insgesamt razem suma ogółem somme totale "
    "totaal итого Итого всего Всего 合计 总计 合計 합계";
constexpr std::string_view weight_words = "weight weights gewicht waga poids peso";
constexpr std::string_view label_words =
    "id ids uuid name names username email mail address wallet nom nombre nome naam nazwa";
constexpr std::string_view note_words = "comment comments note notes remark remarks date time at";
constexpr std::string_view number_words = "no nr num number index idx row lp";

constexpr std::array<Synonyms<Role>, 7> role_words{{
    {Role::agent, agent_words},
    {Role::alternative,
     "alternative alternatives project projects grant grants candidate candidates option item "
     "proposal choice recipient grantee beneficiary charity cause metric to projekt kandidat "
     "kandydat projet candidat proyecto candidato progetto projeto"},
    {Role::rank, "rank ranking position place preference priority order"},
    {Role::weight, weight_words},
    {Role::count, "count multiplicity"},
    {Role::note, "year phone budget datum"},
    {Role::trait, "timestamp age sex gender zip zipcode postcode postal zeitstempel"},
}};

constexpr std::array<Synonyms<Mark>, 5> mark_words{{
    {Mark::missing,
     "- -- . $- €- -€ £- na n/a n.a #n/a nan null none <na> abstain abstained "
     "abstention skip skipped"},
    {Mark::no, "no n false nein non nie nee falsch faux falso ☐"},
    {Mark::yes, "yes y true ja oui si sí sì sim tak da wahr vrai verdadero approve approved"},
    {Mark::cross, "x × ✗ ✘ ☒"},
    {Mark::tick, "✓ ✔ ✔\uFE0F ✅ ☑ ☑\uFE0F √"},
}};

template <const auto& table>
auto meaning_in(std::string_view word) {
  static const WordLists lists = [] {
    WordLists rows;
    for (const auto& row : table) {
      rows.add(row.words);
    }
    return rows;
  }();
  const Index row = lists.find(word);
  return row == no_index ? decltype(table[0].meaning)() : table[row].meaning;
}

/// Whether the cell could have one of total_words. Each sets a bit for its first three bytes, of
/// which the lowest five bits count, so that the case of a letter does not.
bool may_have_total_word(std::string_view cell) {
  static constexpr unsigned kept = (1U << 15U) - 1;
  static constexpr auto shifted = [](unsigned bits, char c) {
    return ((bits << 5U) | (static_cast<unsigned>(c) & 31U)) & kept;
  };
  static constexpr auto openings = [] {
    std::array<std::uint64_t, (kept + 1) / 64> set{};
    for (std::size_t at = 0; at < total_words.size(); ++at) {
      if (at == 0 || total_words[at - 1] == ' ') {
        const unsigned bits =
            shifted(shifted(shifted(0, total_words[at]), total_words[at + 1]), total_words[at + 2]);
        set.at(bits / 64) |= std::uint64_t{1} << (bits % 64);
      }
    }
    return set;
  }();
  unsigned bits = 0;
  return std::ranges::any_of(cell, [&](char c) {
    bits = shifted(bits, c);
    const bool may_be_respelt = c == '\xCC' || c == '\xEF';  // As an accent, or at full width.
    return may_be_respelt || ((openings.at(bits / 64) >> (bits % 64)) & 1U) != 0;
  });
}

/// In lower case, up to a remark in brackets: "amountUSD (net)" has "amount" and "usd".
std::vector<std::string> words_of(std::string_view title) {
  const auto is_lower = [](char c) { return c >= 'a' && c <= 'z'; };
  const auto is_upper = [](char c) { return c >= 'A' && c <= 'Z'; };
  std::vector<std::string> words;
  bool is_open = false;
  char last = ' ';
  for (const char c : composed(plain_ascii(title))) {
    if ((c == '(' || c == '[') && !words.empty()) {
      break;
    }
    const bool is_part =
        is_lower(c) || is_upper(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80;
    if (is_part && (!is_open || (is_lower(last) && is_upper(c)))) {
      words.emplace_back();
    }
    if (is_part) {
      words.back() += is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c;
    }
    is_open = is_part;
    last = c;
  }
  return words;
}

/// Whether the words only say what sort of id a column has, as "e-mail address" does.
bool is_id_word(const std::string& word) {
  return is_among(word, label_words) || is_among(word, number_words) ||
         is_among(word, "title code key e");
}

/// The words without those at the end that only say what sort of id a column has.
std::vector<std::string> subject_of(std::string_view title) {
  std::vector<std::string> words = words_of(title);
  while (!words.empty() && is_id_word(words.back())) {
    words.pop_back();
  }
  if (words.size() == 1 && words[0].ends_with("id")) {  // As in "VOTERID".
    const std::string stem = words[0].substr(0, words[0].size() - 2);
    words[0] = meaning_in<role_words>(stem) == Role::unknown ? words[0] : stem;
  }
  return words;
}

/// Whether one of the words is among `heads`, and the others merely qualify it.
bool is_phrase_of(const std::vector<std::string>& words, std::string_view heads) {
  const auto is_head = [&](const std::string& word) { return is_among(word, heads); };
  return std::ranges::any_of(words, is_head) &&
         std::ranges::all_of(words, [&](const std::string& word) {
           return is_head(word) || is_among(word, "grand of all per in row column voting") ||
                  is_among(word, value_words) || is_among(word, agent_words) || is_currency(word);
         });
}

}  // namespace

Role role_of(std::string_view title) {
  const std::vector<std::string> words = words_of(title);
  if (words.empty()) {
    return title == "#" ? Role::row_number : title == "%" ? Role::value : Role::unknown;
  }
  const std::vector<std::string> subject = subject_of(title);
  const auto says = [&](std::string_view list) {
    return std::ranges::any_of(words,
                               [&](const std::string& word) { return is_among(word, list); });
  };
  if (words.front() == "unnamed" || (subject.empty() && !says(label_words) && says(number_words))) {
    return Role::row_number;
  }
  if (says(label_words) &&
      (subject.empty() || (subject.size() == 1 && is_among(subject[0], "full first last your")))) {
    return Role::label;
  }
  if (const Role role = subject.size() == 1 ? meaning_in<role_words>(subject[0]) : Role::unknown;
      role != Role::unknown) {
    return role;
  }
  if (is_phrase_of(words, total_words)) {
    return Role::total;
  }
  if (is_phrase_of(words, weight_words)) {
    return Role::weight;
  }
  if (words.size() > 1 && is_among(words.back(), "id nr number")) {
    return Role::other_id;
  }
  if (is_among(words.back(), note_words)) {
    return Role::note;
  }
  return subject.size() == words.size() &&
                 (is_among(words.front(), value_words) || is_among(words.back(), value_words))
             ? Role::value
             : Role::unknown;
}

bool have_one_subject(std::string_view title, std::string_view other) {
  return subject_of(title) == subject_of(other);
}

bool may_title_weights(std::string_view title) {
  return is_phrase_of(words_of(title), "balance stake power vp token tokens shares");
}

bool is_totals_label(std::string_view cell) {
  // Asked of every row, so nearly all ids are turned away before they are taken apart.
  return cell.size() <= 32 && std::ranges::none_of(cell, is_digit) && may_have_total_word(cell) &&
         is_phrase_of(words_of(cell), total_words);
}

Mark mark_of(std::string_view cell) {
  return cell.size() > 12 || std::ranges::any_of(cell, is_digit)
             ? Mark::none
             : meaning_in<mark_words>(likeness_of(cell));
}

}  // namespace aliquot::detail
