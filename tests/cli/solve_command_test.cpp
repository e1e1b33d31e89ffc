#include <fmt/format.h>

#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("solve prints a table, JSON or CSV") {
  const Sandbox box;
  box.write("g.json", R"({"format": "aliquot-game", "version": 1, "alternatives": ["a", "=b"],
      "budget": 100, "costs": {"a": 50, "=b": 50}, "names": {"a": "\u001b[2J", "=b": "x, \"y\""},
      "agents": [{"values": {"a": 1, "=b": 2}}]})");
  CHECK(box.run("aliquot solve g.json").out ==
        "Equilibrium in the leontief model: 1 agent, 2 alternatives, budget 100.00\n\n"
        "id  share  percent  amount     cost  name\n"
        "=b    2/3   66.67%   66.67  *    50  x, \"y\"\n"
        "a     1/3   33.33%   33.33       50  \\u001b[2J\n\n"
        "* More than the cost. Costs do not cap funding unless you add --cap cost.\n");
  CHECK(box.run("aliquot solve - --format csv --budget 3 < g.json").out ==
        "alternative,name,share,percent,amount,cost,exceeds_cost,model\n"
        "a,\\u001b[2J,1/3,33.333333,1.00,50,no,leontief\n"
        "'=b,\"x, \"\"y\"\"\",2/3,66.666667,2.00,50,no,leontief\n");
  check_contains(
      box.run("cat g.json | aliquot solve - --format json --model linear").out,
      "{\n \"model\": \"linear\",\n \"distribution\": {\n  \"a\": \"0\",\n  \"=b\": \"1\"");
}

TEST_CASE("a long fraction is rounded in the table only") {
  const Sandbox box;
  box.write("g.json", json_of(game_of({{q("1e40"), 1}})));
  check_contains(box.run("aliquot solve g.json").out, "~1.00000000000e-40");
  const std::string exact = "1/1" + std::string(39, '0') + "1";
  check_contains(box.run("aliquot solve g.json --format json").out, exact);
  check_contains(box.run("aliquot solve g.json --format csv").out, exact);
}

TEST_CASE("a certificate checks against its game and no other") {
  const Sandbox box;
  CHECK(box.run("aliquot convert $EXAMPLES/town.pb > g.json && "
                "aliquot solve $EXAMPLES/town.pb --certificate - | tee c.json | "
                "aliquot-check - --game g.json")
            .exit == 0);
  CHECK(box.run("aliquot-check c.json --game $EXAMPLES/town.json").exit == 1);
  CHECK(box.run("aliquot solve g.json").out == box.run("aliquot solve $EXAMPLES/town.pb").out);
  check_contains(box.run("aliquot info $EXAMPLES/town.pb --format json").out,
                 R"("ballots": "cumulative")");
}

TEST_CASE("a wrong call exits with 2 and says why") {
  const Sandbox box;
  box.write("g.json", json_of(game_of({{1}})));
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "name a command"},
      {"slove g.json", "\"slove\" is not a command"},
      {"solve", "INPUT is required"},
      {"solve g.json --fast", "--fast"},
      {"solve g.json --model cubic", "--model: unknown model \"cubic\"; choose from linear"},
      {"solve g.json --budget -5", "--budget"},
      {"solve g.json --time-limit soon", "--time-limit"},
      {"solve g.json --values cost", "has no cost"},
      {"solve missing.pb", "missing.pb: cannot be read: No such file"},
      {"solve .", "Is a directory"},
      {"solve g.json --certificate nowhere/c.json", "nowhere/c.json: cannot be written"},
      {"solve g.json --certificate ./g.json", "name the same file"},
  };
  for (const auto& [arguments, message] : cases) {
    const Ran ran = box.run("aliquot " + arguments);
    check_contains(ran.err, message);
    CHECK(ran.exit == 2);
    CHECK(ran.out.empty());
  }
  check_contains(box.run("aliquot --version").out, std::string(version()));
  check_contains(box.run("aliquot solve --help").out, "--no-guess");
}

TEST_CASE("a run that fails leaves an existing file as it was, and nothing beside it") {
  const Sandbox box;
  box.write("c.json", "earlier");
  const std::string solve = "aliquot solve --certificate c.json ";
  const std::vector<std::pair<std::string, int>> cases{
      {"echo '{' | " + solve + "-", 2},
      {solve + "$EXAMPLES/town.pb > /dev/full", 3},
      {"ulimit -f 0; " + solve + "$EXAMPLES/town.pb", 3},
      {solve + "$EXAMPLES/town.pb --limit agents=2", 3},
      // The pipe stays open and silent, so nothing but the time limit can end the run.
      {"mkfifo ../pipe; " + solve + "- --time-limit 0.01 <> ../pipe", 3},
  };
  for (const auto& failure : cases) {
    CAPTURE(failure.first);
    CHECK(box.run(failure.first).exit == failure.second);
    CHECK(box.read("c.json") == "earlier");
    CHECK(box.listing() == "c.json");
  }
}

TEST_CASE("replacing a file keeps its permissions and a link to it") {
  const Sandbox box;
  box.write("real", "earlier");
  const Ran ran = box.run(
      "chmod 600 real; ln -s real link; aliquot solve $EXAMPLES/town.pb --certificate link && "
      "test -L link && aliquot-check real && ls -l real");
  check_contains(ran.out, "-rw-------");
}

TEST_CASE("what release 0.1 saved still opens and checks") {
  const Sandbox box;
  const std::string saved = source_path("tests/saved/");
  for (const std::string claim :
       {"equilibrium", "not-equilibrium", "not-decomposable", "all-equilibria", "level-set-member",
        "level-set-cut", "level-set-empty", "lp-optimal", "lp-infeasible", "lp-unbounded"}) {
    CAPTURE(claim);
    CHECK(box.run(fmt::format("aliquot-check {}{}-1.json", saved, claim)).exit == 0);
  }
  CHECK(box.run(fmt::format("aliquot-check {0}equilibrium-1.json --game {0}game-1.json", saved))
            .exit == 0);
  check_contains(box.run("aliquot solve --format json " + saved + "game-1.json").out,
                 R"("library": ")");
}

TEST_CASE("every real election solves in every model, with an accepted certificate" *
          doctest::test_suite("data")) {
  const Sandbox box;
  for (const std::string folder : {"pabulib", "benchmark"}) {
    for (const std::string& file : data_files(folder)) {
      std::vector<std::string> settings{"--values cost"};
      for (const Model model : all_models) {
        settings.push_back("--model " + std::string(to_string(model)));
      }
      for (std::string& input : settings) {
        input.append(" '").append(file).append("'");
        const Ran ran = box.run("aliquot solve --certificate c " + input + " && aliquot-check c");
        INFO(input, ran.err);
        CHECK(ran.exit == 0);
      }
      const std::string solve = "aliquot solve --format json '" + file + "'";
      CHECK(box.run(solve).out == box.run(solve + " --no-guess").out);
    }
  }
}

TEST_CASE("neither threads nor the instruction set change a byte") {
  const Sandbox box;
  const Ran ran = box.run(R"(set -e
    aliquot generate ratings --agents 3000 --alternatives 60 --format csv > market.csv
    aliquot generate near-ties --agents 200 --alternatives 12 --value-bits 60 > ties.json
    for game in market.csv ties.json; do
      call="aliquot solve $game --cap 10% --format json --stats"
      $call --threads 1 --certificate first > first.out
      GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX,-AVX2,-AVX512F,-FMA SIMDJSON_FORCE_IMPLEMENTATION=fallback \
        $call --threads 5 --certificate second | cmp - first.out
      cmp first second
      aliquot-check second
    done)");
  CAPTURE(ran.err);
  CHECK(ran.exit == 0);
  check_contains(box.run("aliquot info market.csv --threads 0").err,
                 "--threads: the number of threads must be positive");
  CHECK(box.run("aliquot generate klee-minty --format csv").exit == 2);
  CHECK(box.run("aliquot generate sparse --format csv --model l1").exit == 2);
}
