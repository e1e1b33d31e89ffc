#include "checker/reading/numeral.hpp"

#include <algorithm>
#include <charconv>

#include "checker/refusal.hpp"

namespace checker {
namespace {

// Each of these removes what it recognises from the front of `text`.

bool take(std::string_view& text, char wanted) {
  if (!text.starts_with(wanted)) return false;
  text.remove_prefix(1);
  return true;
}

bool take_sign_is_minus(std::string_view& text) { return !take(text, '+') && take(text, '-'); }

std::string_view take_digits(std::string_view& text) {
  std::size_t length = 0;
  while (length < text.size() && text[length] >= '0' && text[length] <= '9') ++length;
  const std::string_view digits = text.substr(0, length);
  text.remove_prefix(length);
  return digits;
}

}  // namespace

Numeral read_numeral(Json json) {
  std::string_view rest = json.numeral();
  const auto expect = [&](bool condition) {
    if (!condition) json.malformed(quote(json.numeral()) + " is not a number");
  };
  Numeral numeral;
  std::string_view exponent = "0";
  numeral.negative = take_sign_is_minus(rest);
  numeral.whole = take_digits(rest);
  if (take(rest, '/')) {
    numeral.denominator = take_digits(rest);
    expect(!numeral.denominator.empty());
  } else {
    if (take(rest, '.')) numeral.decimals = take_digits(rest);
    if (take(rest, 'e') || take(rest, 'E')) {
      numeral.negative_exponent = take_sign_is_minus(rest);
      exponent = take_digits(rest);
    }
  }
  const std::size_t digits = numeral.whole.size() + numeral.decimals.size();
  expect(digits > 0 && !exponent.empty() && rest.empty());

  const Limits& limits = json.limits();
  if (std::max(digits, numeral.denominator.size()) > limits.digits) {
    exceed(json.place(), "digits", limits.digits);
  }
  const std::errc overflow =
      std::from_chars(exponent.data(), exponent.data() + exponent.size(), numeral.exponent).ec;
  if (overflow != std::errc() || numeral.exponent > limits.exponent) {
    exceed(json.place(), "exponent", limits.exponent);
  }
  return numeral;
}

}  // namespace checker
