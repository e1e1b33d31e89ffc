// An l1 game with two equilibrium distributions.

#include "statements/example_7_2.hpp"

#include "statements/definition/definition.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

Vector thirtieths(Vector numerators) {
  for (Rational& number : numerators) {
    number /= 30;
  }
  return numerators;
}

}  // namespace

ThreePeaks three_peaks() {
  ThreePeaks example{
      .game = game_of(
          {thirtieths({9, 9, 0, 12}), thirtieths({6, 6, 18, 0}), thirtieths({6, 6, 18, 0})}),
      .distributions = {thirtieths({9, 6, 14, 1}), thirtieths({6, 9, 14, 1})},
      .profiles = {
          Matrix{thirtieths({9, 0, 0, 1}), thirtieths({0, 6, 4, 0}), thirtieths({0, 0, 10, 0})},
          Matrix{thirtieths({0, 9, 0, 1}), thirtieths({6, 0, 4, 0}), thirtieths({0, 0, 10, 0})}}};
  for (Index x = 0; x < example.game.alternative_count(); ++x) {
    example.midpoint.push_back((example.distributions[0][x] + example.distributions[1][x]) / 2);
  }
  return example;
}

std::string example_7_2(Trial& trial) {
  const auto [game, distributions, profiles, midpoint] = three_peaks();
  for (std::size_t k = 0; k < profiles.size(); ++k) {
    const aliquot::Equilibrium printed{distributions[k], profile_of(game, profiles[k])};
    expect(is_equilibrium_by_definition(game, Model::l1, printed.profile),
           "each printed profile is an equilibrium");
    trial.certify("equilibrium", game, Model::l1, printed);
    trial.certify_distribution(true, game, Model::l1, distributions[k]);
  }
  trial.certify_distribution(false, game, Model::l1, midpoint);
  return fmt::format(
      "proved by certificate: {} and {} decompose, both as printed and by flows; their midpoint {} "
      "does not",
      text(distributions[0]), text(distributions[1]), text(midpoint));
}

}  // namespace statements
