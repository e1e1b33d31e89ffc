#include <cmath>
#include <limits>
#include <stdexcept>

#include <boost/multiprecision/cpp_int.hpp>

#include "aliquot/exact/logarithm.hpp"
#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("integers agree with Boost's across the limits of a word") {
  using boost::multiprecision::cpp_int;
  Random random(1);
  for (int round = 0; round < 3000; ++round) {
    const Integer a = awkward_integer(random);
    const Integer b = awkward_integer(random);
    const cpp_int x(a.to_string());
    const cpp_int y(b.to_string());
    CAPTURE(a);
    CAPTURE(b);
    CHECK((a + b).to_string() == cpp_int(x + y).str());
    CHECK((a - b).to_string() == cpp_int(x - y).str());
    CHECK((a * b).to_string() == cpp_int(x * y).str());
    CHECK((a < b) == (x < y));
    CHECK((a == b) == (x == y));
    CHECK(a.sign() == x.sign());
    CHECK(a + b - b == a);
    CHECK(detail::hash_of(a + b - b) == detail::hash_of(a));
  }
}

TEST_CASE("divisions, roots and shifts agree with Boost's across the limits of a word") {
  using boost::multiprecision::cpp_int;
  // Equality also fails for a small value that is kept as a big one.
  const auto ours = [](const cpp_int& x) { return q(x.str()).numerator(); };
  const auto floored = [](const cpp_int& x, const cpp_int& y) {
    return cpp_int(x / y - (x % y != 0 && (x < 0) != (y < 0) ? 1 : 0));
  };
  Random random(5);
  for (int round = 0; round < 1000; ++round) {
    const Integer a = awkward_integer(random);
    const Integer b = awkward_integer(random);
    const auto shift = random.one_of<unsigned>({0, 1, 30, 61, 62, 63, 64, 130});
    const cpp_int x(a.to_string());
    const cpp_int y(b.to_string());
    CAPTURE(a);
    CAPTURE(b);
    CHECK(gcd(a, b) == ours(abs(gcd(x, y))));
    CHECK(lcm(a, b) * gcd(a, b) == abs(a * b));
    CHECK(floor_sqrt(abs(a)) == ours(sqrt(cpp_int(abs(x)))));
    CHECK(pow(a, 3) == a * a * a);
    CHECK((a << shift) == ours(x * (cpp_int(1) << shift)));
    CHECK((a >> shift) == ours(floored(x, cpp_int(1) << shift)));
    CHECK(((abs(a) >> a.bits()) == 0 && (a == 0 || (abs(a) >> (a.bits() - 1)) == 1)));
    if (!b.is_zero()) {
      CHECK(floor_divide(a, b) == ours(floored(x, y)));
      CHECK(detail::divide_exactly(a * b, b) == a);
    }
  }
}

TEST_CASE("fractions that share factors come out in lowest terms") {
  Random random(6);
  for (int round = 0; round < 1000; ++round) {
    const Integer shared = abs(awkward_integer(random)) + 1;
    const auto part = [&] {
      const Integer own = random.between(0, 1) == 0 ? awkward_integer(random) : random.bits(3);
      return random.between(0, 1) == 0 ? own : own * shared;
    };
    const Integer a = part();
    const Integer b = part();
    const Integer c = part();
    const Integer d = part();
    if (b.is_zero() || d.is_zero()) {
      continue;
    }
    const Rational x(a, b);
    const Rational y(c, d);
    CHECK((x.denominator() > 0 && x.numerator() * b == x.denominator() * a));
    CHECK(gcd(x.numerator(), x.denominator()) == 1);
    CHECK(x + y == Rational(a * d + c * b, b * d));
    CHECK(x - y == Rational(a * d - c * b, b * d));
    CHECK(x + y - y == x);
    CHECK(x * y == Rational(a * c, b * d));
    CHECK((c.is_zero() || x / y == Rational(a * d, b * c)));
  }
}

TEST_CASE("the extremes of the built-in types convert exactly") {
  constexpr auto least = std::numeric_limits<std::int64_t>::min();
  CHECK(Integer(least).to_string() == "-9223372036854775808");
  CHECK(Integer(least).to_int64() == least);
  CHECK(Integer(std::numeric_limits<std::uint64_t>::max()) == (Integer(1) << 64) - 1);
  CHECK_FALSE((Integer(1) << 63).to_int64().has_value());
}

TEST_CASE("fractions obey the laws of a field, also in place") {
  Random random(2);
  const auto draw = [&] { return awkward_integer(random) / Rational(random.bits(70) + 1); };
  for (int round = 0; round < 1000; ++round) {
    const Rational a = draw();
    const Rational b = draw();
    const Rational c = awkward_integer(random);
    CHECK((a + b) * c == a * c + b * c);
    CHECK((a < b) == ((a - b).sign() < 0));
    CHECK(gcd(a.numerator(), a.denominator()) == 1);
    CHECK((floor(a) <= a && a < floor(a) + 1 && ceil(a) == -floor(-a)));
    Rational twice = a;
    twice += twice;
    twice *= twice;
    CHECK(twice == pow(2 * a, 2));
    if (!b.is_zero()) {
      CHECK(a / b * b == a);
    }
  }
  CHECK(Rational(2, -4).to_string() == "-1/2");
  CHECK_THROWS_AS(Rational(1, 0), std::invalid_argument);
  CHECK_THROWS_AS(Rational(1) / 0, std::invalid_argument);
}

TEST_CASE("proportional integers are the least ones") {
  CHECK(detail::proportional_integers(numbers("2/3 0 4/5")) == std::vector<Integer>{5, 0, 6});
}

TEST_CASE("fixed-point logarithms keep their error bound") {
  Random random(3);
  for (int round = 0; round < 3000; ++round) {
    const Integer above = abs(awkward_integer(random)) + 1;
    const Rational number(above, abs(awkward_integer(random)) + 1);
    const double truth =
        std::ldexp(detail::approximate_log(number) / std::log(2.0), detail::fixed_log_bits);
    CHECK(std::abs(static_cast<double>(detail::fixed_log(number)) - truth) <
          detail::fixed_log_error);
  }
  CHECK(detail::fixed_log(Rational(1, 8)) == -(3LL << detail::fixed_log_bits));
}

TEST_CASE("the nearest fraction agrees with a search over all denominators") {
  Random random(4);
  for (int round = 0; round < 500; ++round) {
    const Rational number(random.bits(20) - (1 << 19), 100'003);
    const int bound = random.between(1, 40);
    Rational least = 1;
    for (int below = 1; below <= bound; ++below) {
      least = std::min(least, abs(Rational(floor(number * below + q("1/2")), below) - number));
    }
    CHECK(nearest_fraction(number, bound).denominator() <= bound);
    CHECK(abs(nearest_fraction(number, bound) - number) == least);
  }
}

TEST_CASE("enclosures hold the true value, and are tight") {
  for (const Rational& base : numbers("1/3 1e-400 0.999999999999999999999999999999999 1")) {
    const Enclosure root = detail::enclose_power(base, q("2/3"), 96);
    CHECK((pow(root.lower, 3) <= pow(base, 2) && pow(base, 2) <= pow(root.upper, 3)));
    CHECK(root.upper - root.lower < root.lower * q("1e-24"));
  }
}
