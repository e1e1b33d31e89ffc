#include "checker/reading/number.hpp"

#include <utility>

#include "checker/reading/leading_bits.hpp"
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

/// Compares a / b with c / d, for positive b and d. It multiplies only if they are very close.
int compare(const Integer& a, const Integer& b, const Integer& c, const Integer& d) {
  if (a.sign() != c.sign() || b == d) return a.compare(c);
  const Bracket left = Bracket::of_product(a, d);
  const Bracket right = Bracket::of_product(c, b);
  if (left.is_below(right)) return -a.sign();
  if (right.is_below(left)) return a.sign();
  return Integer(a * d).compare(Integer(c * b));
}

}  // namespace

Integer power_of_ten(std::uint64_t exponent) {
  if (exponent == 0) return 1;
  const Integer root = power_of_ten(exponent / 2);
  return root * root * (exponent % 2 == 0 ? 1 : 10);
}

bool less(const Rational& a, const Rational& b) {
  return compare(a.numerator(), a.denominator(), b.numerator(), b.denominator()) < 0;
}

Fraction::Fraction(const Rational& number)
    : numerator_(number.numerator()), denominator_(number.denominator()) {}

Fraction::Fraction(Integer numerator, Integer positive_denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(positive_denominator)) {}

Fraction::Fraction(const Rational& dividend, const Rational& positive_divisor)
    : numerator_(dividend.numerator()),
      denominator_(dividend.denominator() * positive_divisor.numerator()) {
  if (positive_divisor.denominator() != 1) numerator_ *= positive_divisor.denominator();
}

void Fraction::add_quotient(const Integer& numerator, const Integer& denominator) {
  if (numerator_.is_zero()) denominator_ = denominator;
  if (denominator_ == denominator) {
    numerator_ += numerator;
    return;
  }
  auto [factor, remainder] = long_division(denominator_, denominator);
  if (!remainder.is_zero()) {
    const Integer common = gcd(denominator, remainder);
    const Integer widening = long_division(denominator, common).quotient;
    factor = long_division(denominator_, common).quotient;
    numerator_ *= widening;
    denominator_ *= widening;
  }
  numerator_ += factor * numerator;
}

void Fraction::add(const Rational& term, std::int64_t times) {
  add_quotient(term.numerator() * times, term.denominator());
}

Fraction Fraction::times(const Rational& factor) const {
  return {Integer(numerator_ * factor.numerator()), Integer(denominator_ * factor.denominator())};
}

Fraction Fraction::minus(const Fraction& other) const {
  return {Integer(numerator_ * other.denominator_ - other.numerator_ * denominator_),
          Integer(denominator_ * other.denominator_)};
}

Fraction Fraction::over(const Fraction& positive_divisor) const {
  return {Integer(numerator_ * positive_divisor.denominator_),
          Integer(denominator_ * positive_divisor.numerator_)};
}

Fraction Fraction::to_the(unsigned exponent) const {
  return {Integer(pow(numerator_, exponent)), Integer(pow(denominator_, exponent))};
}

std::strong_ordering Fraction::operator<=>(const Fraction& other) const {
  return compare(numerator_, denominator_, other.numerator_, other.denominator_) <=> 0;
}

Rational Fraction::reduced() const {
  return denominator_ == 1 ? Rational(numerator_) : Rational(numerator_, denominator_);
}

Fraction read_fraction(Json json) {
  const Numeral numeral = read_numeral(json);
  Integer numerator;
  append_digits(numerator, numeral.whole);
  append_digits(numerator, numeral.decimals);
  if (numeral.negative) numerator = -numerator;

  Integer denominator;
  append_digits(denominator, numeral.denominator);
  if (numeral.denominator.empty()) denominator = power_of_ten(numeral.decimals.size());
  if (denominator.is_zero()) json.malformed("the denominator is zero");
  if (numeral.exponent != 0) {
    (numeral.negative_exponent ? denominator : numerator) *= power_of_ten(numeral.exponent);
  }
  return {std::move(numerator), std::move(denominator)};
}

Rational read_number(Json json) { return read_fraction(json).reduced(); }

std::string show(const Rational& q) {
  const std::string numerator = abridge(q.numerator().str());
  return q.denominator() == 1 ? numerator : numerator + '/' + abridge(q.denominator().str());
}

}  // namespace checker
