#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("a share is a weight over the sum of count times weight") {
  const Game game = game_of({{2, 1, 0}, {0, 1, 1}}, numbers("1 1/2"), {1, 2});
  CHECK(game.share(0) == q("1/2"));
  CHECK(game.share(1) == q("1/4"));
  CHECK(game.weight(1) == q("1/2"));
  CHECK(game.agent_count() == 3);
}

TEST_CASE("values are sorted, repeats add up, and zeros are dropped") {
  const Game game({"a", "b", "c"}, {{.values = {{2, 1}, {1, 0}, {0, 5}, {2, q("1/2")}}}});
  CHECK(game.values(0) == std::vector<Entry>{{0, 5}, {2, q("3/2")}});
}

TEST_CASE("what is no game is refused") {
  const auto error = [](const std::vector<std::string>& ids, const std::vector<Group>& groups) {
    return error_from([&] { static_cast<void>(Game(ids, groups)); });
  };
  check_contains(error({"a", "a"}, {{{{0, 1}}}}), "\"a\" is listed twice");
  check_contains(error({"\xFF"}, {{{{0, 1}}}}), "not UTF-8");
  check_contains(error({"a"}, {}), "nobody");
  check_contains(error({"a"}, {{{{0, 1}}}, {{{0, 0}}}}), "group 1: no value is positive");
  check_contains(error({"a"}, {{{{1, 1}}}}), "no alternative 1");
  check_contains(error({"a"}, {{{{0, -1}}}}), "negative");
  check_contains(error({"a"}, {{{{0, 1}}, 0}}), "count");
  check_contains(error({"a"}, {{{{0, 1}}, 1, 0}}), "weight");
  CHECK_THROWS_AS(game_of({{1}, {1}}, {}, {1LL << 62, 1LL << 62}), LimitError);
}

TEST_CASE("a profile must spend each share exactly") {
  const Game game = game_of({{1, 1}, {1, 0}}, {}, {2, 1});
  const Profile profile(game, {{{1, q("1/12")}, {0, q("1/6")}, {1, q("1/12")}}, {{0, q("1/3")}}});
  CHECK(distribution_of(game, profile) == numbers("2/3 1/3"));

  const auto error = [&](const std::vector<std::vector<Entry>>& strategies) {
    return error_from([&] { static_cast<void>(Profile(game, strategies)); });
  };
  const std::vector<Entry> whole{{0, q("1/3")}};
  check_contains(error({whole, {{0, q("1/2")}}}), "strategy 1: the payments add up to \"1/2\"");
  check_contains(error({whole, {{0, 1}, {1, q("-2/3")}}}), "negative");
  check_contains(error({whole}), "covers 1 group");
  check_contains(error({whole, whole, whole}), "only 2 groups");
}
