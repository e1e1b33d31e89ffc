#include "aliquot/money/purse.hpp"

#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("amounts go by largest remainder") {
  const detail::Purse purse(1, q("0.01"));
  CHECK(purse.apportion(numbers("1/3 0 1/3 1/3")) == std::vector<Integer>{34, 0, 33, 33});
  CHECK(purse.apportion(numbers("1/3 2/3")) == std::vector<Integer>{33, 67});
  CHECK(purse.text(5) == "0.05");
  CHECK_THROWS_AS(detail::Purse(1, q("1/3")), InputError);
}

TEST_CASE("amounts add up to the budget, and each is within a unit") {
  Random random(1);
  for (int round = 0; round < 100; ++round) {
    const Game game = random_game(random, 9, 9, Values::wide, Weights::hundred_bits);
    const Distribution shares = solve(game, Model::leontief).distribution;
    const detail::Purse purse(random.between(1, 500), 1);
    const std::vector<Integer> amounts = purse.apportion(shares);
    Integer total;
    for (std::size_t x = 0; x < shares.size(); ++x) {
      CHECK(abs(amounts[x] - shares[x] * purse.units()) < 1);
      total += amounts[x];
    }
    CHECK(total == purse.units());
  }
}

TEST_CASE("what the unit does not divide is left over") {
  const detail::Purse purse(q("10.129"), q("0.05"));
  CHECK(purse.text(purse.units()) == "10.10");
  CHECK(purse.left_over() == q("0.029"));
  CHECK_THROWS_AS(detail::Purse(-1, 1), InputError);
}
