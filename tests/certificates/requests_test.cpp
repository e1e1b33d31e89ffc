// The options of aliquot-check, and the commands that write their files.
#include <fmt/format.h>

#include "support/checks.hpp"
#include "support/files.hpp"

using namespace support;

namespace {

struct Call {
  std::string command;
  int exit;
  std::string words;
};

void check_calls(const Sandbox& box, const std::vector<Call>& calls) {
  for (const Call& call : calls) {
    CAPTURE(call.command);
    const Ran ran = box.run(call.command);
    CHECK(ran.exit == call.exit);
    check_contains(call.exit < 2 ? ran.out : ran.err, call.words);
  }
}

}  // namespace

TEST_CASE("the checker's options combine, and none is ignored") {
  const Sandbox box;
  REQUIRE(box.run("cp $EXAMPLES/town.pb t && aliquot convert t --model linear > g && "
                  "aliquot solve t --model linear --welfare --format json --certificate best > r &&"
                  "aliquot solve t --model linear --certificate plain && "
                  "aliquot solve t --certificate other && aliquot utilities t --certificate u && "
                  "aliquot convert $EXAMPLES/bakery.mps > p && "
                  "aliquot lp $EXAMPLES/bakery.mps --certificate lp")
              .exit == 0);
  check_calls(box, {{"aliquot-check best --welfare --amounts - --game g < r", 0,
                     "the given game; no equilibrium has a greater welfare"},
                    {"aliquot-check best --welfare --amounts=r", 0, "multiples of 1/100"},
                    {"aliquot-check lp --program p", 0, "the given program"},
                    {"aliquot-check plain --welfare", 1, "another equilibrium has"},
                    {"aliquot-check plain --amounts r", 1, "in the given result"},
                    {"aliquot-check other --welfare", 1, "only to the linear model"},
                    {"aliquot-check u --welfare", 1, "--welfare applies only"},
                    {"aliquot-check u --amounts r", 1, "--amounts applies only"},
                    {"aliquot-check lp --program p --welfare", 1, "--welfare applies only"},
                    {"aliquot-check lp --program p --game g", 1, "not about the given game"},
                    {"aliquot-check best --program p", 1, "not about the given program"},
                    {"aliquot-check lp --program g", 2, "aliquot-program"},
                    {"aliquot-check plain --welfare --amounts g", 2, "there are no amounts"},
                    {"aliquot-check best --amounts r --amounts r", 2, "more than one result"},
                    {"aliquot-check best --amounts - --game -", 2, "only one file"},
                    {"aliquot-check best --welfare=no", 2, "unknown option"}});
}

TEST_CASE("amounts are proved with any budget, unit and advice") {
  const Sandbox box;
  for (const char* money : {"", "--budget 0.07", "--unit 700", "--budget 1e30 --unit 0.125",
                            "--budget 1 --unit 5", "--budget 1000/3 --stats"}) {
    for (const char* advice : {"", "--advice a.csv"}) {
      check_calls(box, {{fmt::format("aliquot solve $EXAMPLES/town.pb {} {} --format json "
                                     "--certificate c > r && aliquot-check c --amounts r",
                                     money, advice),
                         0, "add up to that sum"}});
    }
  }
}

TEST_CASE("convert knows a program by its content, and says whether it was relaxed") {
  const Sandbox box;
  REQUIRE(box.run("cp $EXAMPLES/bakery.mps plain && sed 's/ UP / UI /' plain > whole && "
                  "aliquot lp whole --relax --certificate c")
              .exit == 0);
  box.write("broken.mps", "NAME\nCOLUMS\n");
  box.write("table", "name,rows\nAda,1\n");
  check_calls(box, {{"cat plain | aliquot convert -", 0, "\"relaxed\": false"},
                    {"aliquot convert plain --relax", 0, "\"relaxed\": false"},
                    {"cat whole | aliquot convert - --relax", 0, "\"relaxed\": true"},
                    {"aliquot convert whole --relax | aliquot-check c --program -", 0, "relaxed"},
                    {"cat table | aliquot convert -", 0, "aliquot-game"},
                    {"aliquot convert whole", 2, "--relax reads them"},
                    {"aliquot convert broken.mps", 2, "line 2"},
                    {"aliquot convert plain --model l1", 2, "--model does not apply"},
                    {"aliquot convert table --relax", 2, "only to an MPS file"}});
}

TEST_CASE("the ellipsoid's rounds go to a folder of their own") {
  const Sandbox box;
  const std::string solve = "aliquot solve $EXAMPLES/town.cat --method ellipsoid ";
  REQUIRE(box.run("aliquot convert $EXAMPLES/town.cat > g && mkdir empty").exit == 0);
  check_calls(
      box,
      {{solve + "--trace --round-certificates new/ 2> trace && test $(wc -l < trace) = $(ls new | "
                "wc -l) && for f in new/*; do aliquot-check $f --game g || exit; done",
        0, "the point is in S("},
       {solve + "--round-certificates new", 2, "new is in use"},
       {solve + "--round-certificates g", 2, "g is in use"},
       {solve + "--round-certificates no/where", 2, "No such file"},
       {solve + "--round-certificates -", 2, "name of a folder"},
       {solve + "--round-certificates same --certificate same", 2, "a folder of its own"},
       {solve + "--round-certificates empty --certificate empty/round-1.json", 2, "of its own"},
       {solve + "--round-certificates failed --welfare", 2, "does not apply"},
       {"aliquot solve g --round-certificates failed", 2, "needs --method ellipsoid"},
       {solve + "--round-certificates empty && ls empty", 0, "1.json"}});
  CHECK(box.listing() == "empty g new trace");
}

TEST_CASE("saved programs, results, utilities, audits and cycles still check") {
  const std::string check = "cd " + source_path("tests/saved") + " && aliquot-check ";
  check_calls(Sandbox(), {{check + "lp-optimal-1.json --program program-1.json", 0, "Proved"},
                          {check + "equilibrium-1.json --amounts result-1.json", 0, "Proved"},
                          {check + "utilities-1.json", 0, "Proved"},
                          {check + "utilities-power-1.json", 0, "Proved"},
                          {check + "audit-1.json", 0, "the price of anarchy is 4/3"},
                          {check + "audit-2.json", 0, "Proved"},
                          {check + "cycle-2.json", 0, "Proved"},
                          {check + "level-set-optimum-1.json", 0, "Proved"}});
}

TEST_CASE("each real program is the one in its certificate" * doctest::test_suite("data")) {
  const Sandbox box;
  for (const std::string& path : data_files("netlib")) {
    if (path.ends_with(".mps")) {
      check_calls(box, {{fmt::format("aliquot lp {0} --certificate c > /dev/null && "
                                     "aliquot convert - < {0} | aliquot-check c --program -",
                                     path),
                         0, "the given program"}});
    }
  }
}
