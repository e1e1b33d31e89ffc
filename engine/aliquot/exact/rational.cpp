#include "aliquot/exact/rational.hpp"

#include <algorithm>
#include <numeric>
#include <ostream>
#include <stdexcept>

#include "aliquot/exact/flint.hpp"

namespace aliquot {

using detail::before_flint;
using detail::Flint;

namespace {

/// Applies one of FLINT's operations on fractions. `result` may be an operand.
template <typename Operation>
Rational& combine(Operation operation, Rational& result, const Rational& a, const Rational& b) {
  before_flint(a, b);
  operation(Flint::numerator(result), Flint::denominator(result), Flint::numerator(a),
            Flint::denominator(a), Flint::numerator(b), Flint::denominator(b));
  return result;
}

template <typename Operation>
Rational combined(Operation operation, const Rational& a, const Rational& b) {
  Rational result;
  combine(operation, result, a, b);
  return result;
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
  before_flint(*this);
  _fmpq_canonicalise(Flint::numerator(*this), Flint::denominator(*this));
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
  return combine(_fmpq_add, *this, *this, other);
}

Rational& Rational::operator-=(const Rational& other) {
  return combine(_fmpq_sub, *this, *this, other);
}

Rational& Rational::operator*=(const Rational& other) {
  return combine(_fmpq_mul, *this, *this, other);
}

Rational& Rational::operator/=(const Rational& other) { return *this = *this / other; }

Rational operator+(const Rational& a, const Rational& b) { return combined(_fmpq_add, a, b); }
Rational operator-(const Rational& a, const Rational& b) { return combined(_fmpq_sub, a, b); }
Rational operator*(const Rational& a, const Rational& b) { return combined(_fmpq_mul, a, b); }

Rational operator/(const Rational& a, const Rational& b) {
  require_divisor(b.numerator_);
  return combined(_fmpq_div, a, b);
}

Rational operator-(const Rational& a) {
  Rational negated = a;
  negated.numerator_ = -a.numerator_;
  return negated;
}

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  if (a.denominator_ == b.denominator_) {
    return a.numerator_ <=> b.numerator_;
  }
  return a.numerator_ * b.denominator_ <=> b.numerator_ * a.denominator_;
}

Rational abs(const Rational& a) { return a.sign() < 0 ? -a : a; }

Rational pow(const Rational& base, std::uint64_t exponent) {
  before_flint(base);
  Rational power;  // Powers of coprime numbers are coprime.
  fmpz_pow_ui(Flint::numerator(power), Flint::numerator(base), exponent);
  fmpz_pow_ui(Flint::denominator(power), Flint::denominator(base), exponent);
  return power;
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
