#include "aliquot/exact/rational.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <ostream>
#include <stdexcept>

#include "aliquot/exact/gmp.hpp"

namespace aliquot {

using detail::divide_exactly;
using detail::Gmp;
using detail::spend_on;

namespace {

/// a + b or a - b, by Henrici's method: only a factor that the denominators share can cancel, so
/// the gcds are of numbers half as long as the result's.
template <typename Combine>
Rational sum_or_difference(const Rational& a, const Rational& b, Combine combine) {
  spend_on(a, b);
  if (b.is_integer()) {
    return Gmp::in_lowest_terms(combine(a.numerator(), b.numerator() * a.denominator()),
                                a.denominator());
  }
  if (a.denominator() == b.denominator()) {
    return {combine(a.numerator(), b.numerator()), a.denominator()};
  }
  const Integer shared = gcd(a.denominator(), b.denominator());
  if (shared == 1) {
    return Gmp::in_lowest_terms(
        combine(a.numerator() * b.denominator(), b.numerator() * a.denominator()),
        a.denominator() * b.denominator());
  }
  const Integer only_a = divide_exactly(a.denominator(), shared);
  const Integer only_b = divide_exactly(b.denominator(), shared);
  Integer above = combine(a.numerator() * only_b, b.numerator() * only_a);
  const Integer common = gcd(above, shared);
  if (common == 1) {
    return Gmp::in_lowest_terms(std::move(above), only_a * b.denominator());
  }
  return Gmp::in_lowest_terms(divide_exactly(above, common),
                              only_a * divide_exactly(b.denominator(), common));
}

/// (a / a_factor) * (b / b_factor), which copies no operand whose factor is 1.
Integer product_without(const Integer& a, const Integer& a_factor, const Integer& b,
                        const Integer& b_factor) {
  if (a_factor == 1) {
    return b_factor == 1 ? a * b : a * divide_exactly(b, b_factor);
  }
  const Integer rest = divide_exactly(a, a_factor);
  return b_factor == 1 ? rest * b : rest * divide_exactly(b, b_factor);
}

/// a * above / below, where these two are coprime. Factors can only cancel crosswise.
Rational times_fraction(const Rational& a, const Integer& above, const Integer& below) {
  const Integer falling = gcd(a.numerator(), below);
  const Integer rising = gcd(a.denominator(), above);
  Integer numerator = product_without(a.numerator(), falling, above, rising);
  Integer denominator = product_without(a.denominator(), rising, below, falling);
  return below.sign() < 0 ? Gmp::in_lowest_terms(-numerator, -denominator)
                          : Gmp::in_lowest_terms(std::move(numerator), std::move(denominator));
}

void require_divisor(const Integer& divisor) {
  if (divisor.is_zero()) {
    throw std::invalid_argument("division by zero");
  }
}

}  // namespace

Rational::Rational(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
  require_divisor(denominator_);
  Integer common = gcd(numerator_, denominator_);
  if (denominator_.sign() < 0) {
    common = -common;
  }
  if (common != 1) {
    numerator_ = divide_exactly(numerator_, common);
    denominator_ = divide_exactly(denominator_, common);
  }
}

std::uint64_t Rational::bits() const { return std::max(numerator_.bits(), denominator_.bits()); }

std::string Rational::to_string() const {
  std::string text = numerator_.to_string();
  if (!is_integer()) {
    text += '/';
    text += denominator_.to_string();
  }
  return text;
}

Rational& Rational::operator+=(const Rational& other) {
  if (is_integer() && other.is_integer()) {
    numerator_ += other.numerator_;
    return *this;
  }
  return *this = *this + other;
}

Rational& Rational::operator-=(const Rational& other) { return *this = *this - other; }
Rational& Rational::operator*=(const Rational& other) { return *this = *this * other; }
Rational& Rational::operator/=(const Rational& other) { return *this = *this / other; }

Rational operator+(const Rational& a, const Rational& b) {
  return sum_or_difference(a, b, std::plus());
}

Rational operator-(const Rational& a, const Rational& b) {
  return sum_or_difference(a, b, std::minus());
}

Rational operator*(const Rational& a, const Rational& b) {
  if (a.is_integer() && b.is_integer()) {
    spend_on(a, b);
    return a.numerator_ * b.numerator_;
  }
  return times_fraction(a, b.numerator_, b.denominator_);
}

Rational operator/(const Rational& a, const Rational& b) {
  require_divisor(b.numerator_);
  return times_fraction(a, b.denominator_, b.numerator_);
}

Rational operator-(const Rational& a) {
  return Gmp::in_lowest_terms(-a.numerator_, a.denominator_);
}

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  if (a.denominator_ == b.denominator_) {
    return a.numerator_ <=> b.numerator_;
  }
  return a.numerator_ * b.denominator_ <=> b.numerator_ * a.denominator_;
}

Rational abs(const Rational& a) { return a.sign() < 0 ? -a : a; }

Rational pow(const Rational& base, std::uint64_t exponent) {
  // Powers of coprime numbers are coprime.
  return Gmp::in_lowest_terms(pow(base.numerator(), exponent), pow(base.denominator(), exponent));
}

Integer floor(const Rational& a) { return floor_divide(a.numerator(), a.denominator()); }
Integer ceil(const Rational& a) { return -floor(-a); }

Rational nearest_fraction(const Rational& a, const Integer& bound) {
  if (bound.sign() <= 0) {
    throw std::invalid_argument("the bound on the denominator must be positive");
  }
  if (a.denominator() <= bound) {
    return a;
  }
  struct Pair {
    Integer above;
    Integer below;
  };
  Pair rest{a.numerator(), a.denominator()};
  Pair older{0, 1};
  Pair last{1, 0};
  const auto next = [&](const Integer& term) {
    return Pair{older.above + term * last.above, older.below + term * last.below};
  };
  for (Integer term = floor(a); next(term).below <= bound;
       term = floor_divide(rest.above, rest.below)) {
    older = std::exchange(last, next(term));
    rest = {rest.below, rest.above - term * rest.below};
  }
  // The nearest is the last convergent, or the furthest step from it toward the next.
  const Pair stepped = next(floor_divide(bound - older.below, last.below));
  const Rational convergent(last.above, last.below);
  const Rational intermediate(stepped.above, stepped.below);
  return abs(convergent - a) <= abs(intermediate - a) ? convergent : intermediate;
}

std::uint64_t encoding_length(const Rational& a) {
  return 1 + a.numerator().bits() + a.denominator().bits();
}

std::uint64_t encoding_length(std::span<const Rational> vector) {
  std::uint64_t length = 0;
  for (const Rational& coordinate : vector) {
    length += encoding_length(coordinate);
  }
  return length;
}

std::ostream& operator<<(std::ostream& stream, const Rational& a) {
  return stream << a.to_string();
}

/// Adding halves keeps the operands of equal length, which spares long gcds.
Rational detail::sum(std::span<const Rational> terms) {
  if (terms.size() <= 1) {
    return terms.empty() ? Rational() : terms.front();
  }
  return sum(terms.first(terms.size() / 2)) + sum(terms.subspan(terms.size() / 2));
}

Rational detail::dot(std::span<const Rational> a, std::span<const Rational> b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), Rational());
}

std::vector<Index> detail::falling_ranks(std::span<const Rational> numbers) {
  std::vector<Index> order(numbers.size());
  std::iota(order.begin(), order.end(), Index{0});
  std::ranges::sort(order, [&](Index a, Index b) { return numbers[a] > numbers[b]; });
  std::vector<Index> ranks(order.size());
  for (std::size_t k = 1; k < order.size(); ++k) {
    ranks[order[k]] = ranks[order[k - 1]] + (numbers[order[k]] == numbers[order[k - 1]] ? 0 : 1);
  }
  return ranks;
}

std::vector<Integer> detail::proportional_integers(std::span<const Rational> numbers) {
  Integer common_factor;
  Integer common_denominator = 1;
  for (const Rational& number : numbers) {
    common_factor = gcd(common_factor, number.numerator());
    common_denominator = lcm(common_denominator, number.denominator());
  }
  std::vector<Integer> integers;
  integers.reserve(numbers.size());
  for (const Rational& number : numbers) {
    integers.push_back(divide_exactly(number.numerator(), common_factor) *
                       divide_exactly(common_denominator, number.denominator()));
  }
  return integers;
}

}  // namespace aliquot
