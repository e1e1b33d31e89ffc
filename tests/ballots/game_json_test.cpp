#include <sstream>

#include "support/checks.hpp"
#include "support/games.hpp"
#include "support/reading.hpp"

using namespace aliquot;
using namespace support;

namespace {

std::string json_game(const std::string& agents, const std::string& more = "") {
  return R"({"format": "aliquot-game", "version": 1, "alternatives": ["a", "b"],)" + more +
         "\n\"agents\": [" + agents + "]}";
}

const std::string plain_agent = R"({"values": {"a": 1}})";

}  // namespace

TEST_CASE("JSON numbers are read exactly, and entries keep their order") {
  CHECK(reading_of(json_game(R"({"values": {"b": 0.1, "a": "1/3"}, "weight": 1e-2, "count": 2},
                                {"values": {"a": 1, "b": 0}}, {"values": {"a": 1}})")) ==
        "2x w1/100 a=1/3 b=1/10; a=1; a=1");
  CHECK(parse_election(json_game(R"({"values": {"a": 1e5000 }})"), "in").game.values(0)[0].amount ==
        q("1e5000"));
  CHECK(reading_of(R"({"agents": [{"values": {"\u0061": 2}}], "costs": {"a": 3},
                       "alternatives": ["a"], "version": 1, "format": "aliquot-game"})",
                   {.times_cost = true}) == "a=6");
}

TEST_CASE("an abstainer and an unknown key are warned of") {
  const std::string text = json_game(plain_agent + R"(, {"values": {}})", R"("modle": "l1",)");
  CHECK(reading_of(text) == "a=1");
  check_contains(warnings_of(text), "in: agents[1]: a ballot with no positive value abstains");
  check_contains(warnings_of(text), "in: modle: this key means nothing");
}

TEST_CASE("faults in a JSON game are told with their path or line") {
  const std::string good = json_game(plain_agent);
  const std::vector<std::pair<std::string, std::string>> cases{
      {json_game(R"({"values": {"C d": 1}})"),
       R"(in: agents[0].values["C d"]: "C d" is not among)"},
      {json_game(R"({"values": {"a": 1, "a": 1}})"),
       "agents[0].values: the key \"a\" occurs twice"},
      {json_game(R"({"values": {"a": "1/0"}})"), "agents[0].values.a: a fraction has the"},
      {json_game(R"({"values": {"a": -1}})"), "negative"},
      {json_game(R"({"values": {"a": true}})"), "must be a number"},
      {json_game(R"({"values": [1]})"), "must be an object"},
      {json_game(R"({"values": {"a": 1}, "wieght": 2})"), "agents[0].wieght: unknown key"},
      {json_game(R"({"values": {"a": 1}, "weight": 0})"), "not positive"},
      {json_game(R"({"values": {"a": 1}, "count": 1.5})"), "positive integer"},
      {json_game("{}"), "\"values\" is missing"},
      {json_game(plain_agent, R"("model": "cubic",)"), "model: unknown model \"cubic\""},
      {json_game(plain_agent, R"("version": 1,)"), "occurs twice"},
      {replaced(good, "\"version\": 1", "\"version\": 3"), "version: \"3\" is unknown"},
      {replaced(good, "aliquot-game", "aliquot-certificate"), "not \"aliquot-game\""},
      {replaced(good, "\"b\"", "\"a\""), "alternatives[1]: \"a\" is listed twice"},
      {json_game(plain_agent, R"("description": null,)"), "description: this must be a string"},
      {json_game(R"({"values": {"a": NaN}})"), "line 2: not valid JSON"},
      {"{}", "\"format\" is missing"},
      {"[1]", "top level: this must be an object"},
      {json_game(plain_agent + ","), "in: line 2: not valid JSON"},
      {json_game(R"({"values": {"a": 01}})"), "line 2: not valid JSON"},
      {json_game(R"({"values": {"a": 1/2}})"), "line 2: not valid JSON"},
      {json_game(plain_agent, R"("note": [1 2],)"), "line 1: not valid JSON"},
      {good + "\n{}", "line 3: not valid JSON"},
  };
  for (const auto& [text, message] : cases) {
    check_contains(reading_of(text), message);
  }
  for (std::size_t size = 1; size < good.size(); ++size) {
    check_contains(reading_of(good.substr(0, size)), "not valid JSON");
  }
  CHECK_THROWS_AS(reading_of(std::string(100'000, '[')), LimitError);
}

TEST_CASE("a written game reads back the same") {
  Random random(1);
  for (int round = 0; round < 20; ++round) {
    const Game game = random_game(random, 5, 5, Values::extreme, Weights::hundred_bits);
    CHECK(reading_of(json_of(game)) == sketch(game));
  }
  const std::string awkward = "\"\\\n\x1b ł";
  const Game game({awkward}, {{.values = {{0, 1}}, .name = awkward}});
  std::ostringstream text;
  write_game(text, game, Model::l1, {.budget = q("7/2"), .names = {awkward}, .costs = {3}});
  const Election copy = parse_election(text.str(), "in");
  CHECK(copy.game.alternatives()[0] == awkward);
  CHECK(std::string(copy.game.name(0)) == awkward);
  CHECK(copy.background.names[0] == awkward);
  CHECK(copy.background.model == Model::l1);
  CHECK(copy.background.budget == q("7/2"));
  CHECK(copy.background.costs[0] == Rational(3));
}
