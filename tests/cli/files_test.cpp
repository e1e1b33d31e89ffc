#include "support/files.hpp"

#include <string>
#include <utility>
#include <vector>

#include "support/checks.hpp"

using namespace support;

namespace {

/// Runs what follows with standard output on a pipe whose reader has gone.
const std::string into_closed_pipe = "mkfifo ../p; exec 3<>../p 4>../p 3<&- >&4; rm ../p; ";

}  // namespace

TEST_CASE("a reader that leaves early costs no file, and draws no word") {
  const Sandbox box;
  REQUIRE(box.run("cp $EXAMPLES/town.pb t; aliquot solve t --report r0 --advice a0 "
                  "--certificate c0 && aliquot solve t --model linear --certificate linear")
              .exit == 0);
  const std::vector<std::pair<std::string, int>> cases{
      {"aliquot solve t --report r --certificate c", 0},
      {"aliquot solve t --certificate - --advice a", 0},
      {"aliquot verify t --profile linear --certificate no", 1},
      {"aliquot enumerate t --model convex --certificate all", 0},
      {"aliquot convert t", 0},
      {"aliquot --help", 0},
      {"aliquot-check c0", 0},
  };
  for (const auto& call : cases) {
    CAPTURE(call.first);
    const Ran ran = box.run(into_closed_pipe + call.first);
    CHECK(ran.err.empty());
    CHECK(ran.exit == call.second);
  }
  CHECK(box.run("cmp r r0 && cmp a a0 && cmp c c0 && aliquot-check no && aliquot-check all").exit ==
        0);
}

TEST_CASE("an endless listing ends when its reader leaves") {
  const Sandbox box;
  box.write("g", R"({"format": "aliquot-game", "version": 1, "model": "convex",
      "alternatives": ["a", "b"], "agents": [{"values": {"a": 1, "b": 1}}]})");
  const std::string call = "aliquot enumerate g --max-count 1";
  CHECK(box.run(call).exit == 3);
  CHECK(box.run(into_closed_pipe + call).exit == 0);
}

TEST_CASE("no output lands on an input or on another output") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"solve - --report t.pb < t.pb", "--report and INPUT name the same file"},
      {"solve /dev/stdin --report t.pb < t.pb", "--report and INPUT"},
      {"solve t.pb --advice link", "--advice and INPUT"},
      {"solve link --advice hard", "--advice and INPUT"},
      {"solve t.pb >> t.pb", "standard output and INPUT"},
      {"solve t.pb --report /dev/fd/3 3>> t.pb", "--report and INPUT"},
      {"verify t.pb --profile - --certificate kept < kept", "--certificate and --profile"},
      {"solve t.pb --certificate new --report dangling", "--report and --certificate"},
      {"solve t.pb --certificate new --report ./new", "--report and --certificate"},
      {"solve t.pb --certificate - --report /dev/stdout", "only one file can go to standard"},
      {"solve t.pb --certificate kept >> kept", "--certificate and standard output"},
      {"solve t.pb --certificate - --report kept >> kept", "--report and standard output"},
      {"verify - --profile /dev/stdin < t.pb", "only one file can come from standard"},
      {"solve --report *.pb", "--report would replace t.pb"},
      {"solve --advice [bd][ao]*.csv", "--advice would replace ballots.csv"},
      {"solve --certificate *.json", "--certificate would replace g.json"},
      {"solve --report *.xlsx", "--report would replace one.xlsx"},
      {"solve --advice neg*.csv --negatives zero", "--advice would replace negative1.csv"},
      {"lp --certificate *.mps", "--certificate would replace a.mps"},
  };
  const Sandbox box;
  REQUIRE(box.run("cd $EXAMPLES; cp town.pb $OLDPWD/t.pb; cp *.csv $OLDPWD; cd $OLDPWD; "
                  "cp t.pb u.pb; ln -s t.pb link; ln t.pb hard; ln -s new dangling; "
                  "echo earlier > kept; aliquot convert t.pb | tee g.json > h.json; "
                  "echo unreadable | tee one.xlsx > two.xlsx; "
                  "printf 'voter,a,b\\nv,1,-1\\n' | tee negative1.csv > negative2.csv; "
                  "tee a.mps < $EXAMPLES/bakery.mps > b.mps")
              .exit == 0);
  const std::string before = box.run("cksum *").out;
  for (const auto& [arguments, message] : cases) {
    const Ran ran = box.run("aliquot " + arguments);
    check_contains(ran.err, message);
    CHECK(ran.exit == 2);
    CHECK(box.run("cksum *").out == before);
  }
  CHECK(box.run("aliquot solve t.pb --certificate log 2> log").exit == 2);
  check_contains(box.read("log"), "--certificate and standard error");
}

TEST_CASE("outputs that harm nothing are written") {
  const Sandbox box;
  box.write("c.json", "earlier");
  box.write("log", "earlier\n");
  for (const std::string command : {
           "aliquot solve $EXAMPLES/town.pb --certificate /dev/stdout | aliquot-check -",
           "aliquot solve $EXAMPLES/town.pb --advice /dev/null --report /dev/null > /dev/null",
           "aliquot solve $EXAMPLES/town.pb --certificate c > both 2>&1",
           "aliquot solve $EXAMPLES/town.pb --advice /dev/fd/3 3>> log",
           "aliquot solve $EXAMPLES/town.json --certificate c.json",
           "aliquot solve $EXAMPLES/ballots.csv --advice advice.csv",
       }) {
    CAPTURE(command);
    CHECK(box.run(command).exit == 0);
    CHECK(box.run(command).exit == 0);  // Now over what it wrote.
  }
  CHECK(box.read("log").starts_with("earlier\nballot,"));
}
