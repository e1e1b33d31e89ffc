// Tying a certificate to a game.
#include <vector>

#include "checker/samples.hpp"

namespace checker::samples {
namespace {

void expect_games(Outcome outcome, const std::vector<Edit>& edits) {
  const std::string text = base_certificate();
  for (const Edit& e : edits) {
    INFO(e.to);
    const std::string given = edit(base_game(), e.from, e.to);
    expect(check({"cert.json", text}, Source{"game.json", given}), outcome, e.words);
  }
}

}  // namespace

// clang-format off
TEST_SUITE("checker") {
  TEST_CASE("the same game may be written differently") {
    const std::string tied = "which is the given game";
    expect_games(Outcome::proved, {
      {"'model':'leontief',", "", tied},
      {"'model'", "'source':{'year':2024},'model'", tied},
      {"'a','b','c','d'", "'d','c','a','b'", tied},
      {"'name':'first'", "'name':'other','count':1,'weight':'3/3'", tied},
      {"'a':'2','b':'1'", "'d':0,'b':1.0,'a':'4/2'", tied},
      {"{'count'", "{'values':{}},{'count':5,'values':{'a':0}},{'count'", tied},
    });
  }

  TEST_CASE("another game is refused, with the difference") {
    expect_games(Outcome::not_proved, {
      {"leontief", "cobb-douglas", "model is 'leontief' in the certificate, but 'cobb-douglas'"},
      {",'d']", "]", "alternative 'd' is listed in the certificate"},
      {"'d']", "'d','e']", "alternative 'e' is missing in the certificate"},
      {"{'count'", "{'values':{'a':1}},{'count'", "is 2 in the certificate, but 3"},
      {"'count':2,'weight':'1/2'", "'weight':1", "the count of agents[1] is 2"},
      {"'1/2'", "'1/3'", "the weight of agents[1] is 1/2"},
      {"'a':'2','b':'1'", "'a':4,'b':2", "the value of agents[0] for 'a' is 2"},
      {"'a':'2','b':'1'", "'a':2", "for 'b' is 1 in the certificate, but 0"},
      {"'c':'1'", "'c':1,'d':1e-60", "the value of agents[1] for 'd' is 0"},
    });
  }

  TEST_CASE("a malformed game is refused under its own name") {
    expect_games(Outcome::malformed, {
      {"'weight'", "'wieght'", "game.json: $.agents[1]: unknown key"},
      {"'model'", "'x':1,'x':1,'model'", "game.json: $: duplicate key 'x'"},
      {"leontief", "other", "game.json: $.model: unknown model"},
      {"{'count'", "{'values':{'a':-1}},{'count'", "game.json: $.agents[1].values.a"},
    });
  }

  TEST_CASE("the right game does not rescue a false claim") {
    const std::string text = base_certificate("convex");
    const std::string given = base_game("convex");
    expect(check({"cert.json", text}, Source{"game.json", given}), Outcome::not_proved, "gain");
  }
}
// clang-format on

}  // namespace checker::samples
