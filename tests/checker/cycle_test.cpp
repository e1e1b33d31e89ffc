// True and false cycles. Games that cite no example of the paper are made up.
#include "checker/samples.hpp"

namespace checker::samples {
namespace {

std::string cycle_of(const std::string& of_game, const std::string& profiles) {
  return json("{'format':'aliquot-certificate','version':2,'claim':'cycle','game':" + of_game +
              ",'profiles':[" + profiles + "]}");
}

/// Example 6.1, in which a convex agent follows whoever avoids her.
std::string chase(const std::string& model, const std::string& agents_before = "") {
  const std::string agents = "{'values':{'a':1,'b':1}},{'model':'convex','values':{'a':1,'b':1}}";
  return edit(game(model, agents_before + agents), "'version':1", "'version':2,'elasticity':2");
}

const std::string there_and_back = "[{'b':0.5},{'b':0.5}],[{'a':0.5},{'a':0.5}]";

// Each agent in turn lifts an alternative that the other pays for above the other's peak.
std::string capped_cycle() {
  return cycle_of(
      "{'format':'aliquot-game','version':2,'model':'l1','alternatives':['a','b','c','d','e','f'],"
      "'caps':{'c':0.25,'e':0.25},'agents':[{'values':{'a':1,'b':1,'c':2,'d':2,'e':2}},"
      "{'values':{'a':2,'b':2,'c':1,'d':1,'f':2}}]}",
      "[{'a':0.125,'c':0.125,'e':0.25},{'a':0.125,'d':0.125,'f':0.25}],"
      "[{'b':0.125,'d':0.125,'e':0.25},{'b':0.125,'c':0.125,'f':0.25}]");
}

}  // namespace

TEST_SUITE("checker") {
  TEST_CASE("cycles are proved") {
    for (const std::string model : {"concave", "leontief", "cobb-douglas", "ces", "l1", "l2"}) {
      expect(verdict_on(cycle_of(chase(model), there_and_back)), Outcome::proved,
             "a cycle through 2 profiles, none of which is a Nash equilibrium of the");
    }
    expect(verdict_on(cycle_of(chase("concave"), there_and_back + "," + there_and_back)),
           Outcome::proved, "through 4 profiles");
    expect(verdict_on(capped_cycle()), Outcome::proved, "capped l1 game");
  }

  TEST_CASE("the agents of an entry move together") {
    const std::string halves =
        edit(chase("concave"), "{'values'", "{'count':2,'weight':0.5,'values'");
    const std::string text = cycle_of(halves, "[{'b':0.25},{'b':0.5}],[{'a':0.25},{'a':0.5}]");
    expect(verdict_on(text), Outcome::proved, "3 agents");
  }

  TEST_CASE("a cycle is tied to a given game") {
    const std::string text = cycle_of(chase("concave"), there_and_back);
    expect(check({"cert.json", text}, Source{"game.json", chase("concave")}), Outcome::proved,
           "which is the given game");
    expect(check({"cert.json", text}, Source{"game.json", chase("l1")}), Outcome::not_proved,
           "but 'l1' in the given game");
  }

  TEST_CASE("a malformed cycle is not judged") {
    // clang-format off
    expect_after(cycle_of(chase("linear"), there_and_back), Outcome::malformed, {
      {"'profiles'", "'distribution':{},'profiles'", "unknown key 'distribution'"},
      {",'profiles':[" + there_and_back + "]", "", "missing key 'profiles'"},
      {there_and_back, "", "$.profiles: a cycle needs a profile"},
      {"{'a':0.5},", "", "$.profiles[1]: expected one strategy for each entry"},
      {"{'a':0.5}]", "{'e':0.5}]", "$.profiles[1][1]: unknown alternative 'e'"},
    });
    // clang-format on
  }

  TEST_CASE("every profile on the way must be valid") {
    // clang-format off
    expect_after(cycle_of(chase("concave"), there_and_back), Outcome::not_proved, {
      {"{'b':0.5}]", "{'b':1}]", "in profiles[0], agents[1] spends 1, but her share is 1/2"},
      {"{'a':0.5}]", "{'a':1}]", "in the round from profiles[0] to profiles[1], agents[1] spends 1"},
      {"{'a':0.5}]", "{'a':1,'b':-0.5}]", "agents[1] pays a negative amount, -1/2, for 'b'"},
    });
    expect_after(capped_cycle(), Outcome::not_proved, {
      {"'e':0.25}", "'e':0.125}", "in profiles[0], 'e' gets 1/4, but its cap is 1/8"},
      // Both profiles keep to this cap.
      {"'c':0.25", "'c':0.125", "from profiles[1] to profiles[0], 'c' gets 1/4, but its cap is 1/8"},
    });
    // clang-format on
  }

  TEST_CASE("an agent moves just if she can gain, and then to a best response") {
    const std::string bystander = "{'model':'linear','weight':2,'values':{'c':1,'d':1}},";
    const std::string text =
        cycle_of(chase("concave", bystander),
                 "[{'c':0.5},{'b':0.25},{'b':0.25}],[{'c':'1/2','d':0},{'a':0.25},{'a':0.25}]");
    expect(verdict_on(text), Outcome::proved, "3 agents");
    // clang-format off
    expect_after(text, Outcome::not_proved, {
      {"{'c':'1/2','d':0}", "{'d':0.5}", "agents[0] moves, though she cannot gain"},
      {"{'c':1,'d':1}", "{'c':1,'d':2}", "agents[0], after her turn, would gain 1/2 in utility"},
      {"{'a':0.25},", "{'a':0.125,'b':0.125},", "agents[1], after her turn, would gain by moving"},
      {"{'a':0.25}]", "{'a':0.25}],[{'c':0.5},{'b':0.25},{'b':0.25}]", "in the round from profiles[2] to profiles[0], no agent moves"},
    });
    expect_after(capped_cycle(), Outcome::not_proved, {
      {"{'b':0.125,'d':0.125,", "{'b':0.125,", "agents[0], after her turn, would gain 1/8"},
    });
    // clang-format on
  }

  TEST_CASE("an equilibrium is no cycle, and nor is a path to one") {
    const std::string alone = game("linear", "{'values':{'a':1}}");
    expect(verdict_on(cycle_of(alone, "[{'a':1}]")), Outcome::not_proved, "no agent moves");
    expect(verdict_on(cycle_of(alone, "[{'b':1}],[{'a':1}]")), Outcome::not_proved,
           "from profiles[1] to profiles[0], agents[0] moves, though she cannot gain");
  }
}

}  // namespace checker::samples
