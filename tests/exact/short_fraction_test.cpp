#include "aliquot/exact/short_fraction.hpp"

#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("a fraction is recovered from its residue just if it is within the bound") {
  Random random(7);
  for (int round = 0; round < 500; ++round) {
    const auto length = random.one_of<unsigned>({4, 30, 62, 64, 130, 1000});
    // With a modulus of this form, `value` times `below` is congruent to `above`.
    const Integer above = random.bits(length) * random.one_of<int>({-1, 1});
    const Integer below = random.bits(length) + 1;
    const Integer value = (Integer(8) << length << length) + random.bits(2 * length);
    const Integer modulus = value * below - above;
    if (value >= modulus || gcd(above, below) != 1) {
      continue;
    }
    const Integer size = std::max(abs(above), below);
    const auto found = detail::short_fraction(value, modulus, size);
    REQUIRE(found.has_value());
    CHECK((found->numerator == above && found->denominator == below));
    CHECK_FALSE(detail::short_fraction(value, modulus, size - 1).has_value());
  }
}
