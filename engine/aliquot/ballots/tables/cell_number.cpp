#include "aliquot/ballots/tables/cell_number.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "aliquot/ballots/tables/cell_text.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"

namespace aliquot::detail {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// Each holds the spellings of one unit.
constexpr std::array<std::string_view, 10> unit_spellings{"% percent pct",
                                                          "pt pts point points pkt",
                                                          "vote votes",
                                                          "€ eur euro euros",
                                                          "$ us$ usd dollar dollars",
                                                          "£ gbp",
                                                          "zł pln",
                                                          "kč czk",
                                                          "chf fr",
                                                          "¥ ￥ 円 元 jpy cny"};
constexpr std::size_t first_currency = 3;

constexpr std::string_view other_currencies =
    "¢ ₹ ₽ ₩ ₺ ₴ ₪ ₫ ₱ ₦ ฿ ₿ Ξ r$ a$ c$ ca$ nz$ hk$ mx$ kr ft lei rs "
    "руб "
    "грн "
    "원 "
    "aed ars aud bgn brl cad clp cop dkk hkd huf idr ils inr isk kes krw mxn ngn nok nzd php ron "
    "rub sek sgd thb try twd uah zar btc eth dai usdc usdt";

/// The position in unit_spellings; its size for another currency; and no_index for no unit.
Index unit_number(std::string_view unit) {
  static const WordLists units = [] {
    WordLists lists;
    for (const std::string_view spellings : unit_spellings) {
      lists.add(spellings);
    }
    lists.add(other_currencies);
    return lists;
  }();
  return units.find(lowercase(unit));
}

bool is_unit(std::string_view text) { return text.size() <= 8 && unit_number(text) != no_index; }

bool is_ascii_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

bool only_digits(std::string_view text) { return std::ranges::all_of(text, is_digit); }

/// The evidence of the commonest cells: digits, perhaps with a point that cannot mark thousands.
std::optional<MarkEvidence> inspect_plain(std::string_view cell) {
  const auto whole =
      static_cast<std::size_t>(std::ranges::find_if_not(cell, is_digit) - cell.begin());
  if (whole > 0 && whole == cell.size()) {
    return MarkEvidence();
  }
  if (whole == 0 || cell[whole] != '.') {
    return std::nullopt;
  }
  const std::string_view rest(std::ranges::find_if_not(cell.substr(whole + 1), is_digit),
                              cell.end());
  const bool is_plain =
      rest.empty() ? cell.size() != whole + 4
                   : rest.size() > 2 && rest.starts_with("e-") && only_digits(rest.substr(2));
  return is_plain ? std::optional(MarkEvidence{.point = true}) : std::nullopt;
}

/// The digits of "1,234,567", or of "12,34,567" as in India, if it is grouped well.
std::optional<std::string> ungrouped(std::string_view whole, char thousands_mark) {
  const auto first =
      static_cast<std::size_t>(std::ranges::find_if_not(whole, is_digit) - whole.begin());
  if (first == whole.size()) {
    return std::string(whole);
  }
  const char separator = whole[first];
  if (first == 0 || first > 3 || whole.front() == '0' ||
      (separator != thousands_mark && separator != ' ' && separator != '\'')) {
    return std::nullopt;
  }
  const bool is_indian = separator == ',' && first < 3 && whole.find(',', first + 1) == first + 3;
  std::string digits(whole.substr(0, first));
  for (whole.remove_prefix(first); !whole.empty();) {
    const std::size_t size = is_indian && whole.size() > 4 ? 2 : 3;
    if (whole.size() <= size || whole.front() != separator || !only_digits(whole.substr(1, size))) {
      return std::nullopt;
    }
    digits += whole.substr(1, size);
    whole.remove_prefix(size + 1);
    if (whole.empty() && size != 3) {
      return std::nullopt;
    }
  }
  return digits;
}

/// An unsigned number with this decimal mark as parse_rational() takes it, if it is well formed.
std::optional<std::string> respelt(std::string_view number, char decimal_mark) {
  if (const std::size_t bar = number.find('/'); bar != nowhere) {
    const bool is_fraction =
        only_digits(number.substr(0, bar)) && only_digits(number.substr(bar + 1));
    return is_fraction ? std::optional(std::string(number)) : std::nullopt;
  }
  const std::string_view mantissa = number.substr(0, std::min(number.find('e'), number.find('E')));
  const std::string_view exponent = number.substr(mantissa.size());
  const std::string_view whole = mantissa.substr(0, mantissa.find(decimal_mark));
  const std::string_view decimals = mantissa.substr(std::min(whole.size() + 1, mantissa.size()));
  if (!exponent.empty()) {
    const bool is_signed = exponent.size() > 1 && (exponent[1] == '-' || exponent[1] == '+');
    if (!only_digits(whole) || !only_digits(exponent.substr(is_signed ? 2 : 1))) {
      return std::nullopt;
    }
  }
  std::optional<std::string> digits = ungrouped(whole, decimal_mark == '.' ? ',' : '.');
  if (!digits || !only_digits(decimals)) {
    return std::nullopt;
  }
  return digits->append(decimals.empty() ? "" : ".").append(decimals).append(exponent);
}

/// A cell taken apart. It is no number if it has neither reading.
struct Numeral {
  std::optional<std::string> with_point{};
  std::optional<std::string> with_comma{};
  std::string unit{};
  bool is_negative = false;
};

/// Takes a sign from either end of what precedes the digits: "-$5" and "$-5" both occur.
bool take_sign(std::string_view& prefix) {
  const auto is_sign = [](char c) { return c == '-' || c == '+'; };
  if (prefix.empty() || (!is_sign(prefix.front()) && !is_sign(prefix.back()))) {
    return false;
  }
  const bool leads = is_sign(prefix.front());
  const char sign = leads ? prefix.front() : prefix.back();
  prefix = trim(prefix.substr(leads ? 1 : 0, prefix.size() - 1));
  return sign == '-';
}

Numeral numeral_of(std::string_view cell) {
  const std::string plain = plain_ascii(cell);
  const std::string_view text = plain;
  auto start = static_cast<std::size_t>(std::ranges::find_if(text, is_digit) - text.begin());
  if (start == text.size()) {
    return {};
  }
  const std::size_t end = text.find_last_of("0123456789") + 1;
  // The point in "$.50" is the number's, but that in "Fr.50" is the unit's.
  if (start > 0 && (text[start - 1] == '.' || text[start - 1] == ',') &&
      (start == 1 || text[start - 2] < 'a' || text[start - 2] > 'z')) {
    --start;
  }
  std::string_view prefix = trim(text.substr(0, start));
  std::string_view suffix = trim(text.substr(end));
  Numeral numeral{.is_negative = take_sign(prefix)};
  if (suffix.starts_with(",-") || suffix.starts_with(".-")) {  // A whole amount of money.
    suffix = trim(suffix.substr(2));
  }
  for (std::string_view unit : {prefix, suffix}) {
    unit.remove_suffix(unit.ends_with('.') ? 1 : 0);
    if (!unit.empty() && !is_unit(unit)) {
      return {};
    }
    numeral.unit = unit.empty() ? numeral.unit : unit;
  }
  numeral.with_point = respelt(text.substr(start, end - start), '.');
  numeral.with_comma = respelt(text.substr(start, end - start), ',');
  return numeral;
}

[[noreturn]] void fail_on_ambiguous_mark(std::string_view cell) {
  throw InputError(
      fmt::format("the {} in {} may mark decimals or thousands; give --decimal-mark point or comma",
                  cell.find(',') == nowhere ? "point" : "comma", quote(cell)));
}

std::string_view mark_name(DecimalMark mark) {
  return mark == DecimalMark::point ? "point" : "comma";
}

}  // namespace

std::optional<MarkEvidence> inspect_number(std::string_view cell) {
  if (const auto evidence = inspect_plain(cell)) {
    return evidence;
  }
  // A full-width digit begins with this byte.
  const auto* const digit =
      std::ranges::find_if(cell, [](char c) { return is_digit(c) || c == '\xEF'; });
  // Most ids end here: only a unit can be a word before the number, and of the letters, only an
  // exponent's can come just before a later digit.
  const std::string_view prefix(cell.begin(), digit);
  const auto is_inner_letter = [](char c, char next) {
    return is_ascii_letter(c) && c != 'e' && c != 'E' && is_digit(next);
  };
  if (digit == cell.end() || prefix.ends_with('_') ||
      (!prefix.empty() && is_digit(*digit) && std::ranges::all_of(prefix, is_ascii_letter) &&
       !is_unit(prefix)) ||
      std::adjacent_find(digit, cell.end(), is_inner_letter) != cell.end()) {
    return std::nullopt;
  }
  const Numeral numeral = numeral_of(cell);
  if (!numeral.with_point && !numeral.with_comma) {
    return std::nullopt;
  }
  return MarkEvidence{.point = !numeral.with_comma, .comma = !numeral.with_point};
}

void NumberReader::learn(MarkEvidence evidence) {
  evidence_.add(evidence);
  if (!assumed_.empty() && (usual_ == DecimalMark::point ? evidence_.comma : evidence_.point)) {
    fail_on_ambiguous_mark(assumed_);
  }
}

Quantity NumberReader::read(std::string_view cell) {
  if (given_ != DecimalMark::comma && inspect_plain(cell)) {
    return {parse_rational(cell, limits_)};
  }
  const Numeral numeral = numeral_of(cell);
  if (!numeral.with_point && !numeral.with_comma) {
    throw InputError(quote(cell) + " is not a number");
  }
  DecimalMark mark = numeral.with_point ? DecimalMark::point : DecimalMark::comma;
  if (given_) {
    mark = *given_;
  } else if (numeral.with_point && numeral.with_comma && numeral.with_point != numeral.with_comma) {
    mark = settle(cell);
  }
  const auto& reading = mark == DecimalMark::point ? numeral.with_point : numeral.with_comma;
  if (!reading) {
    throw InputError(
        fmt::format("{} is not a number with --decimal-mark {}", quote(cell), mark_name(mark)));
  }
  const Rational amount = parse_rational(*reading, limits_);
  return {numeral.is_negative ? -amount : amount, numeral.unit};
}

DecimalMark NumberReader::settle(std::string_view cell) {
  if (evidence_.point != evidence_.comma) {
    return evidence_.point ? DecimalMark::point : DecimalMark::comma;
  }
  const bool has_comma = plain_ascii(cell).find(',') != nowhere;
  if (evidence_.point || usual_ != (has_comma ? DecimalMark::comma : DecimalMark::point)) {
    fail_on_ambiguous_mark(cell);
  }
  if (assumed_.empty()) {
    assumed_ = cell;
  }
  return *usual_;
}

std::string NumberReader::assumption_warning() const {
  return fmt::format(
      "the {} in {} is taken to mark decimals; if it marks thousands, give --decimal-mark",
      mark_name(*usual_), quote(assumed_));
}

std::string NumberReader::finding() const {
  if (given_) {
    return fmt::format("{}, as --decimal-mark says", mark_name(*given_));
  }
  if (evidence_.point || evidence_.comma) {
    return !evidence_.comma   ? "point"
           : !evidence_.point ? "comma"
                              : "point or comma, as each number shows";
  }
  return assumed_.empty() ? "none occurs"
                          : fmt::format("{}, assumed for {}", mark_name(*usual_), quote(assumed_));
}

bool is_currency(std::string_view unit) {
  const Index number = unit_number(unit);
  return number >= first_currency && number != no_index;
}

void require_same_unit(std::string& known, const std::string& unit) {
  if (known.empty()) {
    known = unit;
  } else if (unit_number(known) != unit_number(unit) ||
             (unit_number(unit) >= unit_spellings.size() && lowercase(known) != lowercase(unit))) {
    throw InputError(fmt::format("the unit is {} here, but {} earlier; convert them to one unit",
                                 quote(unit), quote(known)));
  }
}

}  // namespace aliquot::detail
