// True and false equilibrium claims. Games that cite no example of the paper are made up.
#include <vector>

#include "checker/samples.hpp"

namespace checker::samples {
namespace {

struct Case {
  std::vector<std::string> models;
  std::string agents, distribution, profile, words;
};

void expect_all(Outcome outcome, const std::vector<Case>& cases) {
  for (const Case& c : cases) {
    for (const std::string& model : c.models) {
      const std::string text = certificate(game(model, c.agents), c.distribution, c.profile);
      INFO(text);
      expect(verdict_on(text), outcome, c.words);
    }
  }
}

const std::vector<std::string> all_models{"linear",  "leontief", "cobb-douglas",
                                          "concave", "convex",   "l1"};

const std::string example_6_1 = "{'values':{'a':1,'b':1}},{'values':{'a':1,'b':1}}";
const std::string example_6_9 =
    "{'values':{'a':1}},{'values':{'b':1}},{'values':{'c':1}},{'values':{'a':1,'b':1}},"
    "{'values':{'a':1,'c':1}},{'values':{'b':1,'c':1}},{'values':{'a':1,'b':1,'c':1}}";
const std::string example_7_2 =
    "{'values':{'a':0.3,'b':0.3,'d':0.4}},{'values':{'a':2,'b':2,'c':6}},"
    "{'values':{'a':2,'b':2,'c':6}}";

// 1/2 + 10^-60 and 1/2 - 10^-60.
const std::string over_half = "0.5" + std::string(58, '0') + "1";
const std::string under_half = "0.4" + std::string(59, '9');

}  // namespace

TEST_SUITE("checker") {
  TEST_CASE("equilibria are proved") {
    // clang-format off
    expect_all(Outcome::proved, {
      {all_models, "{'values':{'a':1}},{'count':2,'values':{'b':1,'c':0}}",
       "'a':'1/3','b':'2/3','d':0", "{'a':'1/3','d':0},{'b':'1/3'}", "3 agents and 4 alternatives"},
      {all_models, "{'count':9223372036854775807,'values':{'a':1}},"
                   "{'count':9223372036854775807,'values':{'b':1}}", "'a':0.5,'b':0.5",
       "{'a':'1/18446744073709551614'},{'b':'1/18446744073709551614'}",
       "18446744073709551614 agents"},
      {{"linear"}, "{'values':{'a':3,'b':3,'c':2}}", "'a':0.9,'b':0.1", "{'a':0.9,'b':0.1}",
       "linear game with 1 agent and"},
      {{"leontief", "cobb-douglas", "l1"}, "{'values':{'a':1,'b':2,'c':3}}",
       "'a':'1/6','b':'1/3','c':'1/2'", "{'a':'1/6','b':'1/3','c':'1/2'}", "not compared"},
      {{"concave"}, "{'values':{'a':1,'b':9}}", "'a':0.5,'b':0.5", "{'a':0.5,'b':0.5}", "concave"},
      // The approvals of Example 6.1, with one model for both agents.
      {{"linear", "leontief", "cobb-douglas", "concave", "l1"}, example_6_1, "'a':0.5,'b':0.5",
       "{'a':0.5},{'b':0.5}", "2 agents"},
      // Both equilibria of Example 6.7.
      {{"convex"}, "{'values':{'a':1,'b':1}}", "'a':1", "{'a':1}", "convex"},
      {{"convex"}, "{'values':{'a':1,'b':1}}", "'b':1", "{'b':1}", "convex"},
      {{"convex"}, example_6_9, "'a':'4/7','b':'2/7','c':'1/7'",
       "{'a':'1/7'},{'b':'1/7'},{'c':'1/7'},{'a':'1/7'},{'a':'1/7'},{'b':'1/7'},{'a':'1/7'}",
       "7 agents"},
      {{"l1"}, example_7_2, "'a':'3/10','b':'2/10','c':'14/30','d':'1/30'",
       "{'a':'3/10','d':'1/30'},{'b':'2/10','c':'4/30'},{'c':'10/30'}", "l1"},
      {{"l1"}, example_7_2, "'a':'2/10','b':'3/10','c':'14/30','d':'1/30'",
       "{'b':'3/10','d':'1/30'},{'a':'2/10','c':'4/30'},{'c':'10/30'}", "l1"},
    });
    // clang-format on
  }

  TEST_CASE("a profile must be valid and add up to the distribution") {
    const std::string agents = "{'name':'Ada','values':{'a':1}},{'count':2,'values':{'b':1}}";
    const std::string thirds = "'a':'1/3','b':'2/3'";
    const std::string profile = "{'a':'1/3'},{'b':'1/3'}";
    // clang-format off
    expect_all(Outcome::not_proved, {
      {all_models, agents, "'a':'2/3','b':'1/3'", "{'a':'2/3','b':'-1/3'},{'b':'1/3'}",
       "agents[0] ('Ada') pays a negative amount, -1/3, for 'b'"},
      {all_models, agents, thirds, "{'a':'1/3'},{'b':'2/3'}",
       "an agent of agents[1] spends 2/3, but her share is 1/3"},
      {all_models, agents, "'b':'2/3'", "{},{'b':'1/3'}", "spends 0, but her share is 1/3"},
      {all_models, agents, "'a':'2/3','b':'1/3'", profile, "'a' 1/3, but the distribution says 2/3"},
      {all_models, agents, "'a':'1/3'", profile, "'b' 2/3, but the distribution says 0"},
      {all_models, agents, thirds + ",'d':1e-60", profile, "gives 'd' 0, but"},
      {all_models, agents, thirds + ",'d':-1", profile, "the distribution says -1"},
      {all_models, agents, thirds + ",'d':1e-60", "{'a':'1/3','d':1e-60},{'b':'1/3'}", "her share"},
    });
    // clang-format on
  }

  TEST_CASE("an agent who can gain is named") {
    const std::string nearly_even = "'a':" + over_half + ",'b':" + under_half;
    const std::string stray = "'a':0." + std::string(60, '9') + ",'d':1e-60";
    const std::string both = "{'values':{'a':1,'b':1}}";
    // clang-format off
    expect_all(Outcome::not_proved, {
      {all_models, "{'values':{'a':1}},{'values':{'b':1}}", "'a':1", "{'a':0.5},{'a':0.5}",
       "agents[1] would gain"},
      {{"linear"}, "{'values':{'a':3,'b':1}}", "'a':0.5,'b':0.5", "{'a':0.5,'b':0.5}", "gain 1 in"},
      {{"leontief"}, "{'values':{'a':2,'b':1}}", "'a':1", "{'a':1}", "gain 1/3 in"},
      {{"cobb-douglas", "concave"}, both, "'a':1", "{'a':1}", "from 'a' to 'b'"},
      {{"concave"}, "{'values':{'a':3,'b':1}}", "'a':0.75,'b':0.25", "{'a':0.75,'b':0.25}",
       "from 'a' to 'b'"},
      {{"convex"}, both, "'a':0.75,'b':0.25", "{'a':0.75,'b':0.25}", "3/4 from 'a' to 'b'"},
      {{"convex"}, example_6_1, "'a':0.5,'b':0.5", "{'a':0.5},{'b':0.5}", "1/2 from 'a' to 'b'"},
      // The midpoint of the two profiles of Example 7.2.
      {{"l1"}, example_7_2, "'a':'1/4','b':'1/4','c':'14/30','d':'1/30'",
       "{'a':'3/20','b':'3/20','d':'1/30'},{'a':'1/10','b':'1/10','c':'4/30'},{'c':'1/3'}",
       "agents[1] would gain 1/5 in"},
      // Off by 10^-60.
      {all_models, "{'values':{'a':1}}", stray, "{" + stray + "}", "agents[0] would gain"},
      {{"cobb-douglas", "concave", "l1"}, both, nearly_even, "{" + nearly_even + "}", "would gain"},
      {{"leontief"}, both, nearly_even, "{" + nearly_even + "}",
       "gain 1/1" + std::string(60, '0') + " in"},
      {{"linear"}, "{'values':{'a':0.5,'b':" + over_half + "}}", "'a':1", "{'a':1}",
       "gain 1/1" + std::string(60, '0') + " in"},
    });
    // clang-format on
  }

  TEST_CASE("two convex agents are not one agent of twice the weight") {
    const auto with = [](const std::string& twice, const std::string& payment) {
      const std::string agents = "{" + twice + ",'values':{'a':1,'b':1}},{'values':{'b':1}}";
      return verdict_on(certificate(game("convex", agents), "'a':'2/3','b':'1/3'",
                                    "{'a':'" + payment + "'},{'b':'1/3'}"));
    };
    expect(with("'count':2", "1/3"), Outcome::proved, "3 agents");
    expect(with("'weight':2", "2/3"), Outcome::not_proved, "moving 2/3 from 'a' to 'b'");
  }
}

}  // namespace checker::samples
