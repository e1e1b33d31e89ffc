// The checker's quick arithmetic, against plain twins.
#include "checker/reading/number.hpp"

#include <random>
#include <string>

#include "checker/reading/long_sum.hpp"
#include "checker/reading/number_pool.hpp"
#include "checker/reading/witness.hpp"
#include "checker/samples.hpp"

namespace checker::samples {
namespace {

/// Positive, of up to `most_bits` bits, and often next to a power of two.
Integer draw_integer(std::mt19937_64& random, unsigned most_bits) {
  const auto bits = static_cast<unsigned>(2 + random() % most_bits);
  if (random() % 3 == 0) return (Integer(1) << bits) + random() % 3 - 1;
  Integer number;
  for (unsigned filled = 0; filled < bits; filled += 64) number = (number << 64) + random();
  return number % (Integer(1) << bits) + 1;
}

}  // namespace

TEST_SUITE("checker") {
  TEST_CASE("the gcd is that of Euclid's algorithm") {
    std::mt19937_64 random(1);
    for (int round = 0; round < 600; ++round) {
      const Integer common = draw_integer(random, round % 2 == 0 ? 4 : 200);
      const Integer a = common * draw_integer(random, 300) * (round % 5 - 1);
      const Integer b = common * draw_integer(random, 300) * (round % 7 - 2);
      Integer u = abs(a);
      for (Integer v = abs(b); v != 0; u.swap(v)) u %= v;
      CHECK((Integer(gcd(a, b)) == u));
    }
  }

  TEST_CASE("long division agrees with Boost's") {
    std::mt19937_64 random(3);
    for (int round = 0; round < 300; ++round) {
      const Integer divisor = draw_integer(random, round % 4 == 0 ? 200 : 4000);
      const Integer dividend = divisor * draw_integer(random, 4000) +
                               draw_integer(random, round % 2 == 0 ? 1 : 4000) * (round % 3) - 1;
      const Division found = long_division(dividend, divisor);
      CHECK((found.quotient == dividend / divisor && found.remainder == dividend % divisor));
    }
  }

  TEST_CASE("a long sum agrees with adding rationals one by one") {
    std::mt19937_64 random(4);
    LongSum sum;
    Rational expected;
    for (int round = 0; round < 60; ++round) {
      const Rational factor(round % 5 - 2, 3);
      const Fraction term(draw_integer(random, 50), draw_integer(random, 150));
      sum.add_product(factor, term);
      expected += factor * term.reduced();
      CHECK((sum.value().reduced() == expected));
    }
  }

  TEST_CASE("fractions compare as their cross products do, however close they are") {
    std::mt19937_64 random(2);
    for (int round = 0; round < 3000; ++round) {
      const Integer a = draw_integer(random, 140) * (round % 5 - 2);
      const Integer b = draw_integer(random, 140);
      const Integer factor = draw_integer(random, 70);
      const Integer c = a * factor + draw_integer(random, 200) * (round % 3 - 1);
      const Integer d = b * factor;
      const int expected = Integer(a * d).compare(Integer(c * b));
      CHECK((Fraction(a, b) < Fraction(c, d)) == (expected < 0));
      CHECK((Fraction(a, b) > Fraction(c, d)) == (expected > 0));
    }
  }

  TEST_CASE("a pool tells apart more numerals than it remembers") {
    std::string text = "[0";
    for (int k = 1; k < 6000; ++k) text += "," + std::to_string(k % 3000);
    const Document document({"numbers", text + "]"}, {});
    NumberPool pool;
    int k = 0;
    for (const Json json : document.root().elements()) {
      const Rational& number = pool.read(json);
      CHECK((number == Rational(k++ % 3000) && &pool.read(json) == &number));
    }
  }

  TEST_CASE("a witness keeps its values, whether or not a common denominator is short") {
    for (const int size : {5, 300}) {
      const auto denominator = [](int k) { return 1'000'000'000'000'000'000 + k; };
      std::string text = "['0/7'";
      for (int k = 1; k < size; ++k) text += ",'-6/" + std::to_string(denominator(k)) + "'";
      const Document document({"witness", json(text + "]")}, {});
      const Witness witness = read_witness(document.root(), static_cast<std::size_t>(size));
      CHECK((witness.scale.numerator() == 1) == (size == 300));
      int k = 0;
      for (const Fraction& entry : witness.scaled) {
        CHECK((entry.over(witness.scale).reduced() == Rational(k == 0 ? 0 : -6, denominator(k))));
        ++k;
      }
    }
  }
}

}  // namespace checker::samples
