// True and false audits of made-up games.
#include "checker/samples.hpp"

namespace checker::samples {
namespace {

std::string audit_of(const std::string& of_game, const std::string& members) {
  return json("{'format':'aliquot-certificate','version':1,'claim':'audit','game':" + of_game +
              "," + members + "}");
}

std::string capped_game(const std::string& caps, const std::string& agents) {
  return edit(game("linear", agents), "'version':1", "'version':2,'caps':{" + caps + "}");
}

/// The members of an audit that calls these amounts efficient, and of the greatest welfare.
std::string optimal_at(const std::string& amounts, const std::string& welfare,
                       const std::string& weights, const std::string& slopes) {
  return "'distribution':{" + amounts + "},'welfare':'" + welfare + "','weights':[" + weights +
         "],'slopes':[" + slopes + "],'optimum':{" + amounts + "},'greatest_welfare':'" + welfare +
         "','optimum_slopes':[" + slopes + "]";
}

// The first agent does not care whether she pays for what the other two want.
std::string tied_game() {
  return game("linear", "{'weight':2,'values':{'a':2,'b':2}},{'count':2,'values':{'b':1}}");
}
std::string tied_audit() {
  return audit_of(tied_game(),
                  "'distribution':{'a':0.5,'b':0.5},'profile':[{'a':0.5},{'b':0.25}],'welfare':3,"
                  "'dominated_by':{'b':1},'weights':[1,1],'slopes':[{},{}],"
                  "'optimum':{'b':1},'greatest_welfare':4,'optimum_slopes':[{},{'b':0}],"
                  "'worst_profile':[{'a':0.5},{'b':0.25}],'price_of_anarchy':'4/3'");
}

std::string leontief_audit() {
  return audit_of(base_game(),
                  "'distribution':{'a':0.5,'b':0.25,'c':0.25},'welfare':0.75,"
                  "'weights':[2,1],'slopes':[{'a':0.5},{'b':0.5,'c':0.5}],"
                  "'optimum':{'b':0.5,'c':0.5},'greatest_welfare':1,"
                  "'optimum_slopes':[{'a':'1/2'},{'b':0.5,'c':0.5}],"
                  "'worst_profile':[{'a':0.5},{'b':'1/8','c':'1/8'}],'price_of_anarchy':'4/3'");
}

std::string l1_audit() {
  return audit_of(game("l1", "{'values':{'a':1,'b':1}},{'count':2,'values':{'a':1,'c':3}}"),
                  "'distribution':{'a':0.5,'d':0.5},'welfare':1,"
                  "'dominated_by':{'a':0.5,'c':0.5},'weights':[2,1],'slopes':[{'a':1},{}],"
                  "'optimum':{'a':0.25,'c':0.75},'greatest_welfare':2.25,"
                  "'optimum_slopes':[{},{'a':0.5,'c':1}]");
}

// The caps leave nobody a use for the last quarter.
std::string mixed_audit() {
  return audit_of(
      capped_game("'a':0.25,'b':0.25",
                  "{'values':{'a':2,'b':1}},{'model':'leontief','values':{'a':1,'c':1}},"
                  "{'model':'l1','values':{'b':1}}"),
      "'profile':[{'a':0.25},{'c':0.25},{'b':0.25}]," +
          optimal_at("'a':0.25,'b':0.25,'c':0.25", "5/4", "1,1,1", "{},{'a':1},{}"));
}

}  // namespace

TEST_SUITE("checker") {
  TEST_CASE("the verdict on an audit says all that was proved") {
    CHECK(
        verdict_on(tied_audit()).sentence ==
        "Proved: the distribution has the welfare 3 in the certificate's linear game with 3 agents "
        "and 4 alternatives, which was not compared with a game file; it is that of a Nash "
        "equilibrium; it is dominated by an efficient one, which is better for 2 of the agents "
        "and worse for none; the greatest welfare is 4; the least welfare of an equilibrium is 3, "
        "so the price of anarchy is 4/3.");
    expect(verdict_on(leontief_audit()), Outcome::proved,
           "it is not claimed to be that of an equilibrium; it is efficient; the greatest welfare "
           "is 1; the least welfare of an equilibrium is 3/4, so the price of anarchy is 4/3.");
    expect(verdict_on(l1_audit()), Outcome::proved,
           "better for 2 of the agents and worse for none; the greatest welfare is 9/4.");
    expect(verdict_on(mixed_audit()), Outcome::proved, "welfare 5/4 in the certificate");
  }

  TEST_CASE("an audit is tied to a given game") {
    const std::string text = tied_audit();
    expect(check({"cert.json", text}, Source{"game.json", tied_game()}), Outcome::proved,
           "which is the given game");
    expect(check({"cert.json", text}, Source{"game.json", edit(tied_game(), "'a':2", "'a':3")}),
           Outcome::not_proved, "is 2 in the certificate, but 3 in the given game");
  }

  TEST_CASE("a malformed audit is not judged") {
    // clang-format off
    expect_after(edit(tied_audit(), "'welfare':3", "'welfare':-3"), Outcome::malformed, {
      {"'welfare'", "'prices':{},'welfare'", "unknown key 'prices'"},
      {"'distribution':{'a':0.5,'b':0.5},", "", "missing key 'distribution'"},
      {"'welfare':-3,", "", "missing key 'welfare'"},
      {"'weights':[1,1],", "", "missing key 'weights'"},
      {"'slopes':[{},{}],", "", "missing key 'slopes'"},
      {"'optimum':{'b':1},", "", "missing key 'optimum'"},
      {"'greatest_welfare':4,", "", "missing key 'greatest_welfare'"},
      {"'optimum_slopes':[{},{'b':0}],", "", "missing key 'optimum_slopes'"},
      {"'worst_profile':[{'a':0.5},{'b':0.25}],", "", "missing key 'worst_profile'"},
      {",'price_of_anarchy':'4/3'", "", "missing key 'price_of_anarchy'"},
      {"'profile':[", "'profile':[{},", "$.profile: expected one strategy for each entry"},
      {"'worst_profile':[", "'worst_profile':[{},", "$.worst_profile: expected one strategy"},
      {"[1,1]", "[1]", "$.weights: expected one number for each entry of agents, so 2, not 1"},
      {"[{},{}]", "[{},{},{}]", "$.slopes: expected one object for each entry"},
      {"[{},{'b':0}]", "[{}]", "$.optimum_slopes: expected one object for each entry"},
      {"{'b':0}", "{'e':0}", "$.optimum_slopes[1]: unknown alternative 'e'"},
      {"'dominated_by':{'b':1}", "'dominated_by':null", "$.dominated_by: expected an object"},
      {"'4/3'", "true", "$.price_of_anarchy: expected a number"},
    });
    // clang-format on
  }

  TEST_CASE("an audit needs distributions, their welfare, and any equilibrium that it claims") {
    // clang-format off
    expect_after(tied_audit(), Outcome::not_proved, {
      {"'linear'", "'concave'", "only to the linear, leontief and l1 models, but agents[0] is in 'concave'"},
      {"{'a':0.5,'b':0.5}", "{'a':0.5,'b':0.5,'c':1,'d':-1}", "in the distribution, the amounts are not nonnegative with the sum 1: 'd' gets -1"},
      {"{'a':0.5,'b':0.5}", "{'a':0.5,'b':0.25}", "they sum to 3/4"},
      {"'dominated_by':{'b':1}", "'dominated_by':{'b':2}", "in dominated_by, the amounts are not"},
      {"'optimum':{'b':1}", "'optimum':{'b':1,'d':1}", "in the optimum, the amounts are not"},
      {"'welfare':3", "'welfare':2", "in the distribution, the welfare is 3, not 2"},
      {"'welfare':3", "'welfare':4", "in the distribution, the welfare is 3, not 4"},
      {"'greatest_welfare':4", "'greatest_welfare':5", "in the optimum, the welfare is 4, not 5"},
      {"'profile':[{'a':0.5}", "'profile':[{'b':0.5}", "gives 'a' 0, but the distribution says 1/2"},
      {"'profile':[{'a':0.5},{'b':0.25}]", "'profile':[{'b':0.5},{'a':0.25}]", "agents[1] would gain 1/4"},
    });
    expect_after(mixed_audit(), Outcome::not_proved, {
      {"'l1'", "'cobb-douglas'", "but agents[2] is in 'cobb-douglas'"},
      {"'c':0.25},'welfare'", "'c':1},'welfare'", "the sum 1 or less: they sum to 3/2"},
      {"'optimum':{'a':0.25", "'optimum':{'a':0.5", "in the optimum, 'a' gets 1/2, but its cap is 1/4"},
    });
    // clang-format on
  }

  TEST_CASE("what dominates is worse for none, better for some, and efficient") {
    // clang-format off
    expect_after(tied_audit(), Outcome::not_proved, {
      {"'dominated_by':{'b':1}", "'dominated_by':{'b':0.75,'c':0.25}", "in dominated_by, the benefit of agents[0] falls from 2 to 3/2"},
      {"'dominated_by':{'b':1}", "'dominated_by':{'a':0.5,'b':0.5}", "no agent gains"},
      {"'dominated_by':{'b':1}", "'dominated_by':{'a':0.25,'b':0.75}", "in dominated_by, 'a' gets 1/4 at the marginal worth 2, but 'b' has room and the marginal worth 4"},
      {"'dominated_by':{'b':1},", "", "in the distribution, 'a' gets 1/2 at the marginal worth 2"},
      {"'dominated_by':{'b':1},'weights':[1,1]", "'weights':[1,0]", "weights[1] is 0, not positive"},
      {"[1,1]", "[-1,1]", "weights[0] is -1, not positive"},
    });
    expect_after(leontief_audit(), Outcome::not_proved, {
      {"'weights'", "'dominated_by':{'b':0.5,'c':0.5},'weights'", "agents[0] ('first') falls from 1/4 to 0"},
    });
    expect_after(l1_audit(), Outcome::not_proved, {
      {"{'a':0.5,'c':0.5}", "{'a':0.25,'c':0.75}", "agents[0] falls from 1/2 to 1/4"},
    });
    // clang-format on
  }

  TEST_CASE("slopes must give a supergradient") {
    // clang-format off
    expect_after(tied_audit(), Outcome::not_proved, {
      {"[{},{}]", "[{'b':1},{}]", "in dominated_by, agents[0] has the slope 1 for 'b', but the linear model takes none"},
      {"{'b':0}", "{'d':-1}", "in the optimum, an agent of agents[1] has the slope -1 for 'd', but"},
    });
    expect_after(leontief_audit(), Outcome::not_proved, {
      {"'slopes':[{'a':0.5}", "'slopes':[{'a':1,'b':-1}", "-1 for 'b', which is negative"},
      {"'slopes':[{'a':0.5}", "'slopes':[{'a':0.5,'d':1}", "'d', which she does not value"},
      {"{'a':'1/2'}", "{'b':1}", "'b', where her ratio of amount to value is 1/2, but her least is 0"},
      {"{'a':'1/2'}", "{'a':0.25}", "times her values sum to 1/2, not 1"},
      {"{'a':'1/2'}", "{'a':1}", "times her values sum to 2, not 1"},
      {"{'a':'1/2'}", "{}", "times her values sum to 0, not 1"},
    });
    expect_after(l1_audit(), Outcome::not_proved, {
      {"[{'a':1},{}]", "[{'a':-1},{}]", "-1 for 'a', which is negative"},
      {"[{'a':1},{}]", "[{'a':2},{}]", "2 for 'a', which is above 1"},
      {"[{'a':1},{}]", "[{'a':1,'d':1},{}]", "'d', which she does not value"},
      {"[{'a':1},{}]", "[{'a':1},{'a':1}]", "where the amount is 1/2, but her peak is 1/4"},
      {"[{'a':1},{}]", "[{'a':1},{'c':1}]", "where the amount is 1/2, but her peak is 3/4"},
    });
    // clang-format on
  }

  TEST_CASE("money must be where its marginal worth is greatest") {
    const std::string nearly_two = "1." + std::string(400, '9');
    // clang-format off
    expect_after(leontief_audit(), Outcome::not_proved, {
      {"[2,1]", "[1,1]", "'a' gets 1/2 at the marginal worth 1/2, but 'b' has room and the marginal worth 1"},
      {"[2,1]", "[" + nearly_two + ",1]", "more]"},
      // The weights that make it efficient do not count for the welfare.
      {"{'b':0.5,'c':0.5},'greatest_welfare':1", "{'a':0.5,'b':0.25,'c':0.25},'greatest_welfare':0.75", "in the optimum, 'a' gets 1/2"},
    });
    expect_after(l1_audit(), Outcome::not_proved, {
      {"[{'a':1},{}]", "[{'a':0.5},{}]", "'a' gets 1/2 at the marginal worth 1, but 'b' has room"},
      {"{'a':0.5,'c':1}", "{'a':1,'c':1}", "'c' gets 3/4 at the marginal worth 2, but 'a' has room and the marginal worth 3"},
    });
    expect_after(mixed_audit(), Outcome::not_proved, {
      {"[{},{'a':1},{}]", "[{},{'c':1},{}]", "only 3/4 is spent, but 'c' has room and the marginal worth 1"},
    });
    // clang-format on
  }

  TEST_CASE("an alternative that is full may be worth more than the rest, but not less") {
    const auto with = [](const std::string& caps, const std::string& values) {
      return verdict_on(audit_of(capped_game(caps, "{'values':{" + values + "}}"),
                                 optimal_at("'a':0.5,'b':0.5", "3/2", "1", "{}")));
    };
    expect(with("'a':0.5", "'a':2,'b':1"), Outcome::proved, "it is efficient");
    expect(with("'a':0.75", "'a':2,'b':1"), Outcome::not_proved, "but 'a' has room");
    expect(with("'a':0.5", "'a':1,'b':2"), Outcome::not_proved, "but 'b' has room");
    expect(with("'a':0.5,'b':0.5,'c':0,'d':0", "'a':1,'b':2,'c':9"), Outcome::proved, "efficient");
  }

  TEST_CASE("a price of anarchy needs the worst equilibrium") {
    const std::string worst = "[{'a':0.5},{'b':0.25}],'price_of_anarchy':'4/3'";
    const std::string misfit = "needs a game without caps that is all linear or all leontief";
    // clang-format off
    expect_after(tied_audit(), Outcome::not_proved, {
      {worst, "[{'b':0.5},{'b':0.25}],'price_of_anarchy':1", "in worst_profile, the welfare is 4, but another equilibrium has 3"},
      {worst, "[{'b':0.5},{'a':0.25}],'price_of_anarchy':'4/3'", "in worst_profile, an agent of agents[1] would gain"},
      {worst, "[{},{'b':0.25}],'price_of_anarchy':2", "in worst_profile, agents[0] spends 0"},
      {"'4/3'", "1", "the price of anarchy is 4/3, not 1"},
      {"'4/3'", "2", "the price of anarchy is 4/3, not 2"},
      {"'aliquot-game','version':1", "'aliquot-game','version':2,'caps':{'d':1}", misfit},
    });
    expect_after(leontief_audit(), Outcome::not_proved, {
      {"{'b':'1/8','c':'1/8'}", "{'b':'1/4'}", "in worst_profile, an agent of agents[1] would gain"},
    });
    // clang-format on
    const auto with = [](const std::string& first, const std::string& slopes) {
      const std::string agents = "{'model':'" + first + "','values':{'a':1}},{'values':{'a':1}}";
      return audit_of(edit(game("l1", agents), "'version':1", "'version':2"),
                      optimal_at("'a':1", "2", "1,1", slopes) +
                          ",'worst_profile':[{'a':0.5},{'a':0.5}],'price_of_anarchy':1");
    };
    expect(verdict_on(with("l1", "{},{}")), Outcome::not_proved, misfit);
    expect(verdict_on(with("leontief", "{'a':1},{}")), Outcome::not_proved, misfit);
  }
}

}  // namespace checker::samples
