#include "aliquot/report/figures.hpp"

#include <algorithm>

#include "aliquot/exact/decimal.hpp"

namespace aliquot::detail::report {
namespace {

constexpr std::size_t longest_number = 40;

std::string with_thousands(std::string decimal) {
  const std::size_t first = decimal.starts_with('-') ? 1 : 0;
  for (std::size_t at = std::min(decimal.find_first_of(".e"), decimal.size()); at > first + 3;) {
    at -= 3;
    decimal.insert(at, 1, ',');
  }
  return decimal;
}

std::string rounded_text(const Rational& number) {
  const bool is_plain = abs(number) >= 1000 && abs(number) < 1'000'000'000'000;
  return "≈" + with_thousands(is_plain ? to_fixed(number, 0) : to_significant(number, 4));
}

}  // namespace

std::string count_text(const Integer& count) { return with_thousands(count.to_string()); }

std::string count_text(const Integer& count, std::string_view noun) {
  return fmt::format("{} {}{}", count_text(count), noun, count == 1 ? "" : "s");
}

std::string percent_text(const Rational& share) {
  if (share.is_integer()) {
    return (share * 100).to_string() + '%';
  }
  if (share * 1000 < 1) {
    return "<0.1%";
  }
  return share * 1000 > 999 ? ">99.9%" : to_fixed(share * 100, 1) + '%';
}

std::string number_text(const Rational& number) {
  const std::optional<unsigned> places =
      number.bits() <= 64 ? decimal_places(number) : std::nullopt;
  return places && *places <= 6 ? with_thousands(to_fixed(number, *places)) : rounded_text(number);
}

std::string units_text(const Purse& purse, const Integer& units) {
  const std::string text = purse.text(units);
  return text.size() <= longest_number ? with_thousands(text) : rounded_text(purse.unit() * units);
}

std::string money_text(const Purse& purse, const Rational& amount) {
  const Rational units = amount / purse.unit();
  return units.is_integer() ? units_text(purse, units.numerator()) : number_text(amount);
}

std::string portion_text(const Outcome& outcome, const Rational& share) {
  if (!outcome.purse) {
    return number_text(share * 100) + '%';
  }
  const Purse& purse = *outcome.purse;
  const Rational units = share * purse.units();
  if (units < 1 && !units.is_zero()) {
    return '<' + units_text(purse, 1);
  }
  const std::string text = units_text(purse, floor(units + Rational(1, 2)));
  return units.is_integer() || text.starts_with("≈") ? text : "≈" + text;
}

Html with_currency(const Outcome& outcome, std::string_view amount) {
  const std::string& currency = outcome.election.background.currency;
  return currency.empty() ? Html(amount) : html("{}&nbsp;{}", amount, isolated(currency, 40));
}

Html currency_note(const Outcome& outcome) {
  const std::string& currency = outcome.election.background.currency;
  return currency.empty() ? Html() : html(" ({})", isolated(currency, 40));
}

Html project_name(const Outcome& outcome, Index alternative, std::size_t longest) {
  const auto& [game, background] = outcome.election;
  const std::string& name = background.names[alternative];
  return isolated(name.empty() ? game.alternatives()[alternative] : name, longest);
}

Html project_label(const Outcome& outcome, Index alternative) {
  const auto& [game, background] = outcome.election;
  Html label = project_name(outcome, alternative);
  if (!background.names[alternative].empty()) {
    label.add(" <small class='id'>{}</small>", isolated(game.alternatives()[alternative], 80));
  }
  return label;
}

std::string length_of(const Rational& part, const Rational& whole) {
  if (part.sign() <= 0) {
    return "0.0%";
  }
  const Rational faintest(1, 200);
  return to_fixed(part >= whole ? 100 : std::max(part / whole, faintest) * 100, 1) + '%';
}

Html bar_of(std::string_view kind, const Rational& part, const Rational& whole) {
  return html("<svg class='bar' aria-hidden='true'><rect class='{}' width='{}' height='8'/></svg>",
              kind, length_of(part, whole));
}

}  // namespace aliquot::detail::report
