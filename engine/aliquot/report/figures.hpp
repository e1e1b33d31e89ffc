#pragma once

// Numbers, names and bars as the report shows them. All of it is exact arithmetic, so the page is
// the same on every machine.

#include <cstdint>
#include <string>
#include <string_view>

#include "aliquot/money/outcome.hpp"
#include "aliquot/report/html.hpp"

namespace aliquot::detail::report {

/// "12,345".
std::string count_text(const Integer& count);

/// "1 voter", "12,345 voters".
std::string count_text(const Integer& count, std::string_view noun);

/// "12.5%". Only none is "0%", and only all is "100%".
std::string percent_text(const Rational& share);

/// As it is if it is a short decimal, and otherwise to four digits and marked as rounded.
std::string number_text(const Rational& number);

/// A whole number of units: "1,234.50".
std::string units_text(const Purse& purse, const Integer& units);

/// Any amount: as units_text() if it is whole, and otherwise as number_text().
std::string money_text(const Purse& purse, const Rational& amount);

/// A part of the budget: as money, marked if it is rounded, or with no budget as a percentage.
std::string portion_text(const Outcome& outcome, const Rational& share);

/// An amount, followed by the currency if there is one.
Html with_currency(const Outcome& outcome, std::string_view amount);

/// " (EUR)", for the head of a column, or nothing.
Html currency_note(const Outcome& outcome);

/// Its name, or else its id.
Html project_name(const Outcome& outcome, Index alternative, std::size_t longest = 200);

/// Its name, and in small print its id.
Html project_label(const Outcome& outcome, Index alternative);

/// `part` of `whole` as a length in SVG, from "0.0%" to "100.0%".
std::string length_of(const Rational& part, const Rational& whole);

/// A bar that fills `part` of `whole`. It is decoration: the number must stand beside it.
Html bar_of(std::string_view kind, const Rational& part, const Rational& whole);

}  // namespace aliquot::detail::report
