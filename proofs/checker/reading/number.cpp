#include "checker/reading/number.hpp"

#include "checker/reading/numeral.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

/// Writes `digits` after those of `number`. Boost's own reader takes a leading 0 to mean octal.
void append_digits(Integer& number, std::string_view digits) {
  constexpr std::size_t digits_per_word = 19;  // 10^19 < 2^64.
  for (std::size_t start = 0; start < digits.size(); start += digits_per_word) {
    std::uint64_t word = 0;
    std::uint64_t scale = 1;
    for (const char digit : digits.substr(start, digits_per_word)) {
      word = 10 * word + static_cast<std::uint64_t>(digit - '0');
      scale *= 10;
    }
    if (!number.is_zero()) number *= scale;
    number += word;
  }
}

}  // namespace

Integer power_of_ten(std::uint64_t exponent) {
  if (exponent == 0) return 1;
  const Integer root = power_of_ten(exponent / 2);
  return root * root * (exponent % 2 == 0 ? 1 : 10);
}

bool less(const Rational& a, const Rational& b) {
  if (a.denominator() == b.denominator()) return a.numerator() < b.numerator();
  return a.numerator() * b.denominator() < b.numerator() * a.denominator();
}

Fraction::Fraction(const Rational& dividend, const Rational& positive_divisor)
    : numerator_(dividend.numerator() * positive_divisor.denominator()),
      denominator_(dividend.denominator() * positive_divisor.numerator()) {}

void Fraction::add(const Rational& term, std::int64_t times) {
  if (numerator_.is_zero()) denominator_ = term.denominator();
  if (times == 1 && denominator_ == term.denominator()) {
    numerator_ += term.numerator();
    return;
  }
  Integer factor;
  Integer remainder;
  divide_qr(denominator_, term.denominator(), factor, remainder);
  if (!remainder.is_zero()) {
    const Integer common = gcd(term.denominator(), remainder);
    const Integer widening = term.denominator() / common;
    factor = denominator_ / common;
    numerator_ *= widening;
    denominator_ *= widening;
  }
  numerator_ += factor * term.numerator() * times;
}

Fraction Fraction::over(const Fraction& positive_divisor) const {
  Fraction quotient;
  quotient.numerator_ = numerator_ * positive_divisor.denominator_;
  quotient.denominator_ = denominator_ * positive_divisor.numerator_;
  return quotient;
}

Fraction Fraction::to_the(unsigned exponent) const {
  Fraction power;
  power.numerator_ = pow(numerator_, exponent);
  power.denominator_ = pow(denominator_, exponent);
  return power;
}

std::strong_ordering Fraction::operator<=>(const Fraction& other) const {
  const Integer ours = numerator_ * other.denominator_;
  const Integer theirs = other.numerator_ * denominator_;
  return ours.compare(theirs) <=> 0;
}

Rational Fraction::reduced() const {
  return denominator_ == 1 ? Rational(numerator_) : Rational(numerator_, denominator_);
}

Rational read_number(Json json) {
  const Numeral numeral = read_numeral(json);
  Integer numerator;
  append_digits(numerator, numeral.whole);
  append_digits(numerator, numeral.decimals);
  if (numeral.negative) numerator = -numerator;

  if (numeral.denominator.empty() && numeral.decimals.empty() && numeral.exponent == 0) {
    return {numerator};  // The usual value; saves a gcd.
  }

  Integer denominator;
  append_digits(denominator, numeral.denominator);
  if (numeral.denominator.empty()) denominator = power_of_ten(numeral.decimals.size());
  if (denominator.is_zero()) json.malformed("the denominator is zero");
  (numeral.negative_exponent ? denominator : numerator) *= power_of_ten(numeral.exponent);
  return {numerator, denominator};
}

std::string show(const Rational& q) {
  const std::string numerator = abridge(q.numerator().str());
  return q.denominator() == 1 ? numerator : numerator + '/' + abridge(q.denominator().str());
}

}  // namespace checker
