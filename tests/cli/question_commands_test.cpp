#include <fmt/format.h>

#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/games.hpp"
#include "support/reading.hpp"

using namespace aliquot;
using namespace support;

namespace {

struct Question {
  std::string arguments;
  int exit;
  std::string said;
};

/// Asks in every format. What is said is looked for in the table, and on standard error.
void check_questions(const Sandbox& box, const std::vector<Question>& questions, bool certified) {
  for (const auto& [arguments, exit, said] : questions) {
    const std::string command = "aliquot " + arguments + (certified ? " --certificate c" : "");
    CAPTURE(command);
    const Ran ran = box.run("rm -f c; " + command);
    CHECK(ran.exit == exit);
    check_contains(ran.out + ran.err, said);
    CHECK(box.run("aliquot-check c").exit == (certified && exit <= 1 ? 0 : 2));
    CHECK(box.run(command + " --format json").exit == exit);
    CHECK(box.run(command + " --format csv").exit == exit);
  }
}

}  // namespace

TEST_CASE("each question exits as its answer says, with a certificate either way") {
  const Sandbox box;
  box.write("g", json_of(game_of({{1, 1}, {0, 1}})));
  box.write("h", json_of(game_of({{1, 1}}), Model::convex));
  box.write("good", R"({"profile": [{"a": 0.5}, {"b": "1/2"}], "distribution": {"a": 0.5, "b": 0.5},
                       "point": {"utilities": [0.5, 0.5], "distribution": {"a": 0.5, "b": 0.5}}})");
  box.write("bad", R"({"profile": [{"b": 0.5}, {"b": 0.5}], "distribution": {"b": 1}})");
  check_questions(
      box,
      {{"verify g --profile good", 0, "Yes"},
       {"verify g --profile bad", 1, "agents[0] has the utility 0, and would gain 1/2"},
       {"verify g --profile bad --model concave", 1, "~0.414213562373"},
       {"verify g --profile bad --power 2", 2, "take a power"},
       {"verify g --profile g", 2, "g: top level: the key \"profile\" is missing"},
       {"decompose g --distribution good --method lp --no-guess --stats", 0, "pivots"},
       {"decompose g --distribution bad", 1,
        "need 1, but the agents who may pay for them hold 1/2"},
       {"decompose - --distribution -", 2, "only one file"},
       {"enumerate h", 0, "1:  a 1\n2:  b 1\n"},
       {"enumerate h --max-count 2", 0, "2 equilibria"},
       {"enumerate h --max-count 1", 3, "no certificate"},
       {"enumerate g", 2, "--model convex"},
       {"audit g --stats", 0, "The equilibrium is Pareto efficient"},
       {"audit g --distribution bad --no-guess", 0, "or 100% of the greatest"},
       {"audit $EXAMPLES/compromise.json", 0, "4 of 4 agents better off"},
       {"audit g --model l1 --cap 60% --order b", 0, "l1 model with caps"},
       {"audit g --distribution good --order-free", 2, "--order-free chooses"},
       {"audit g --model ces --elasticity 2", 2, "and not the ces model"},
       {"audit $EXAMPLES/mixed.json", 2, "and not the ces model"},
       {"audit g --model l1 --cap 40%", 0, "counts the overlap with her peak"},
       {"dynamics g --rounds 5 --limit digits=1", 0, "see --limit digits"},
       {"audit g --max-size 5", 3, "too large to audit"},
       {"dynamics g --rounds 5 --profile bad", 0, "are at an equilibrium"},
       {"dynamics g --rounds 0", 0, "are still running"},
       {"dynamics g --rounds 5 --max-bits 1", 0, "round 1 makes a number of over 1 bit"},
       {"dynamics $EXAMPLES/chase.json --rounds 9", 0, "in a cycle of 2 rounds"},
       {"dynamics h --rounds 1 --cap 50%", 2, "the convex model takes no caps"},
       {"dynamics g --rounds -1", 2, "--rounds"},
       {"dynamics g", 2, "--rounds"},
       {"is-empty g --z0 1/2", 0, "not empty"},
       {"is-empty g --z0 0.51 --method ellipsoid", 0, "is empty"},
       {"separate g --z0 1/2 --point good", 0, "is in S(1/2)"},
       {"separate g --z0 2/3 --point good", 0, "is not in S(2/3)"},
       {"solve g --method ellipsoid --trace", 0, "z0=1/2 L=0 H=1 outcome=equilibrium"},
       {"solve g --model l1 --order b,a --agent-order 1", 0, "l1"},
       {"solve g --model l1 --order c", 2, "--order: \"c\" is not in the game"}},
      true);
  check_questions(box, {{"utilities g", 0, "1/2         1/4"}}, false);
  CHECK(box.run("aliquot clone g").out == box.read("g"));
}

TEST_CASE("distributions and profiles are read from tables, our own among them") {
  const Sandbox box;
  box.write("g",
            json_of(Game({"=a", "b"}, {{.values = {{0, 1}, {1, 1}}, .name = "x"}, {{{1, 1}}}})));
  const auto asked = [&](const std::string& question, const std::string& table) {
    box.write("t", table);
    const Ran ran = box.run("aliquot " + question + " t");
    return ran.out + ran.err;
  };
  const std::string decompose = "decompose g --distribution";
  const std::string verify = "verify g --profile";
  check_contains(asked(decompose, box.run("aliquot solve g --format csv").out), "Yes");
  check_contains(asked(verify, box.run("aliquot " + decompose + " t --format csv").out), "Yes");
  check_contains(asked(decompose, "=a;b\r\n0.5;1/2\r\n"), "Yes");
  check_contains(asked(decompose, "=a;b\n50%;0,5\n"), "Yes");
  check_contains(asked(verify, "agent,b,=a\n1,0.5,\nx,0,0.5\n"), "Yes");
  check_contains(asked(decompose, "alternative,share\nb,0.9\n"), "t: the distribution adds up to");
  check_contains(asked(decompose, "alternative,share\nb,0.5\nb,0.5\n"), "line 3: \"b\" is given");
  check_contains(asked(decompose, "alternative,share\nc,1\n"), "line 2: \"c\" is not");
  check_contains(asked(verify, "agent,alternative,share\n2,b,1\n"), "neither a position");
  check_contains(asked(verify, "b\n0.5\n"), "agent 1: the payments add up to \"0\"");
}

TEST_CASE("Ctrl-C stops a long run, and leaves no file") {
  const Sandbox box;
  box.write("g", json_of(game_of({{1, 1}})));
  // Opening the pipe for writing waits until the program has opened it, with its handlers set.
  const Ran ran = box.run(
      "mkfifo ../pipe; sh -c '(exec 3> ../pipe; kill -INT $$) & exec env --default-signal=INT "
      "aliquot solve ../pipe --certificate c'");
  CHECK(ran.exit == 130);
  check_contains(ran.err, "interrupted");
  CHECK(box.listing() == "g");
}

TEST_CASE("verify and decompose accept the equilibria of real elections" *
          doctest::test_suite("data")) {
  const Sandbox box;
  for (const std::string& file : data_files("benchmark")) {
    for (const std::string model : {"leontief", "convex", "l1"}) {
      const std::string commands = replaced(
          "aliquot solve INPUT --certificate c && aliquot verify INPUT --profile c && "
          "aliquot decompose INPUT --distribution c --certificate d && aliquot-check d",
          "INPUT", fmt::format("'{}' --model {}", file, model));
      CAPTURE(commands);
      CHECK(box.run(commands).exit == 0);
    }
  }
}
