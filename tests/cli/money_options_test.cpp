#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("a budget that is no multiple of the unit is told of everywhere") {
  const Sandbox box;
  const Ran ran = box.run("aliquot solve $EXAMPLES/town.pb --unit 7 --format json --report r");
  check_contains(ran.err, "59997 is divided and 3 is left over");
  check_contains(ran.out, "\"budget\": \"59997\",\n \"left_over\": \"3\"");
  check_contains(box.read("r"), "<b>3&nbsp;<bdi>EUR</bdi> is left over</b>");
  CHECK(box.run("aliquot solve $EXAMPLES/town.pb --unit 100").err.empty());
}

TEST_CASE("a wrong unit or output file is refused, and nothing is written") {
  const Sandbox box;
  for (const auto& [options, message] : {std::pair{"--unit 0 --advice a", "--unit"},
                                         {"--unit 1/3 --report r", "--unit: the unit must be"},
                                         {"--advice a --report ./a", "name the same file"},
                                         {"--advice - --report -", "only one file"}}) {
    const Ran ran = box.run(std::string("aliquot solve $EXAMPLES/town.pb ") + options);
    check_contains(ran.err, message);
    CHECK(ran.exit == 2);
    CHECK(box.listing().empty());
  }
}

TEST_CASE("advice moves a cent between projects only where the voters cannot pay otherwise") {
  const Sandbox box;
  box.write("g.json", json_of(game_of({{1, 1, 0, 0}, {0, 0, 1, 1}})));
  const std::string solve = "aliquot solve g.json --budget 0.02";
  const std::string amounts = " --format csv | cut -d, -f5 | xargs";
  CHECK(box.run(solve + " --report r" + amounts).out == "amount 0.01 0.01 0.00 0.00\n");
  CHECK(box.run(solve + " --advice a" + amounts).out == "amount 0.01 0.00 0.01 0.00\n");
  const std::string town = "aliquot solve $EXAMPLES/town.pb";
  CHECK(box.run(town + " --advice a").out == box.run(town).out);
  check_contains(box.run("aliquot solve g.json --advice a").err, "--budget AMOUNT");
}

TEST_CASE("the commands in a report prove its result, and it names no folder") {
  const Sandbox box;
  const Ran ran = box.run(
      "sed 's/num_votes;8/num_votes;9/' $EXAMPLES/town.pb > t.pb && aliquot solve \"$PWD/t.pb\" "
      "--values cost --model l1 --order pool --report r --certificate first.json && "
      "sed -n '/<pre>/,/<.pre>/{s/<[^>]*>//g; s/&gt;/>/; p;}' r | sh -e && "
      "cmp first.json proof.json");
  CHECK(ran.exit == 0);
  check_contains(ran.out, "Proved");
  check_contains(box.read("r"), "<li><bdi>the header gives the number of votes");
  CHECK(box.read("r").find(box.path("")) == std::string::npos);
}

TEST_CASE("every real election has advice and a light report" * doctest::test_suite("data")) {
  const Sandbox box;
  for (const std::string& file : data_files("pabulib")) {
    const Ran ran = box.run("aliquot solve --model linear --advice a --report r '" + file + "'");
    INFO(file, ran.err);
    REQUIRE(ran.exit == 0);
    CHECK(box.read("r").size() < 500'000);
  }
}
