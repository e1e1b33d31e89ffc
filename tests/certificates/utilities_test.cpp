#include "checker/claims/reals.hpp"
#include "support/certificates.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("utilities are proved in every model, and refused once they are off") {
  Random random(1);
  for (int round = 0; round < 30; ++round) {
    const bool is_extreme = round % 2 == 1;
    const Game game = random_game(random, 3, 4, is_extreme ? Values::extreme : Values::small,
                                  is_extreme ? Weights::hundred_bits : Weights::small);
    for (const Model model : all_models) {
      INFO(json_of(game, model));
      UtilityOptions options{.bits = static_cast<unsigned>(random.between(2, 300))};
      if (model == Model::concave) {
        options.power = Rational(random.between(1, 5), 6);
      } else if (model == Model::convex) {
        options.power = Rational(random.between(3, 8), 2);
      }
      const Equilibrium equilibrium = solve(game, model);
      Utilities found = utilities_at(game, model, equilibrium.distribution, options);
      check_proved(certificate_of(game, model, equilibrium, found));

      Utilities::Agent& agent = found.agents.back();
      Enclosure& bounds = random.between(0, 1) == 0 ? agent.utility : agent.fair_share.bounds;
      bounds = random.between(0, 1) == 0 ? Enclosure{bounds.upper + q("1e-70"), bounds.upper + 1}
                                         : Enclosure{bounds.lower - 1, bounds.lower - q("1e-70")};
      check_not_proved(certificate_of(game, model, equilibrium.distribution, found));
    }
  }
}

TEST_CASE("the checker's series enclose what MPFR finds, at any precision") {
  const checker::Document document({"place", "0"}, {});
  const auto theirs = [](const Rational& number) {
    return checker::Rational(checker::Integer(number.numerator().to_string()),
                             checker::Integer(number.denominator().to_string()));
  };
  const auto ours = [](const checker::Integer& above, const checker::Integer& below) {
    return q(above.str() + "/" + below.str());
  };
  Random random(2);
  for (int round = 0; round < 2000; ++round) {
    const auto bits = static_cast<unsigned>(random.between(16, 140));
    const Integer above = random.bits(static_cast<unsigned>(random.between(1, 90))) + 1;
    const Rational base(above,
                        above + 1 + random.bits(static_cast<unsigned>(random.between(1, 90))));
    const Rational exponent(2 * random.between(0, 20) + 1, 2 * random.between(1, 20));
    INFO(base, " to the power ", exponent, " with ", bits, " bits");
    checker::Reals reals(bits, document.root());

    const checker::Integer one = checker::Integer(1) << bits;
    const checker::Fixed log = reals.log(theirs(base));
    const Enclosure true_log = detail::enclose_log(base, 400);
    CHECK((ours(log.lower, one) <= true_log.lower && true_log.upper <= ours(log.upper, one)));
    CHECK(log.upper - log.lower < 1 << 16);

    const auto [lower, upper] = reals.power(theirs(base), theirs(exponent));
    const Enclosure true_power = detail::enclose_power(base, exponent, 400);
    CHECK(ours(lower.numerator(), lower.denominator()) <= true_power.lower);
    CHECK(true_power.upper <= ours(upper.numerator(), upper.denominator()));
  }
}
