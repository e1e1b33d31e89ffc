#include "support/definition.hpp"

#include <doctest/doctest.h>

using namespace aliquot;
using namespace support;

TEST_CASE("the definition has a Cobb-Douglas utility, and judges by it") {
  const Game game = game_of({{q("1/2"), 1, 0}});
  const Model model = Model::cobb_douglas;
  CHECK(utility_by_definition(game, model, 0, numbers("1/3 2/3 0")) == q("4/27"));
  CHECK(utility_by_definition(game, model, 0, numbers("1/2 1/2 0")) == q("1/8"));
  CHECK(utility_by_definition(game, model, 0, numbers("0 1/2 1/2")) == 0);
  for (const std::vector<Rational>& strategy : grid(3, 6, 1)) {
    CHECK(is_equilibrium_by_definition(game, model, statements::profile_of(game, {strategy})) ==
          (strategy == numbers("1/3 2/3 0")));
  }
}
