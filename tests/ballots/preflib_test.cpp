// All files here are made up.
#include "support/checks.hpp"
#include "support/reading.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// The first ballot is line 6, if `type` adds no line.
std::string preflib(const std::string& type, const std::string& ballots) {
  return "# DATA TYPE: " + type +
         "\n# NUMBER ALTERNATIVES: 3\n# ALTERNATIVE NAME 1: Park: \"north\"\n"
         "# ALTERNATIVE NAME 2: Pool\n# ALTERNATIVE NAME 3: Pool\n" +
         ballots;
}

const std::string rankings = preflib("toi", "4: 1,3,2\n3: 2,{1,3}\n0: 1\n2: 3\n");
const std::string rankings_game = "4x 1=3 2=1 3=2; 3x 1=1 2=3 3=1; 2x 3=1";
const std::string old_rankings =
    "3\n1,Park \n2,Pool, covered\n3,Path\n9,9,3\n4,1,3,2\n3,2,{1,3}\n2,{},3\n";
const std::string categorised =
    preflib("cat\n# NUMBER CATEGORIES: 3", "2: {1,3},{},2\n1: {},2,{1,3}\n");

}  // namespace

TEST_CASE("each kind of PrefLib ballot becomes its values") {
  CHECK(reading_of(rankings) == rankings_game);
  CHECK(reading_of(old_rankings) == rankings_game);
  CHECK(reading_of(preflib("soc", "1: 2,1,3\n2: 2,1,3")) == "3x 1=2 2=3 3=1");
  CHECK(reading_of(preflib("soi", "1: 3,1")) == "1=1 3=2");
  CHECK(reading_of(preflib("toc", "1: {1,2},3")) == "1=2 2=2 3=1");
  CHECK(reading_of(categorised) == "2x 1=1 3=1");
  CHECK(reading_of(categorised, {.categories = 2}) == "2x 1=1 3=1; 2=1");
  CHECK(reading_of("2\n0,a\n1,b\n1,1,1\n1,1,0") == "0=1 1=2");
}

TEST_CASE("PrefLib files are read in the forms that tools give them") {
  for (const std::string& form : {
           replaced(rankings, ",", " , "),
           replaced(rankings, ": ", ":"),
           replaced(rankings, " ", "\u00A0"),
           replaced(rankings, "\n", ",,\n"),
           replaced(rankings, "# DATA TYPE: toi", "#data type: TOI"),
           replaced(rankings, "# DATA TYPE: toi\n", ""),
           replaced(rankings, "# NUMBER ALTERNATIVES: 3\n", ""),
           replaced(rankings, "# ALTERNATIVE NAME 3: Pool\n", ""),
           rankings + "# The end\n",
       }) {
    CAPTURE(form);
    REQUIRE(reading_of(form) == rankings_game);
    CHECK(warnings_of(form).empty());
  }
}

TEST_CASE("PrefLib's names are kept, and its voters are known by line") {
  const Background background = parse_election(rankings, "in", {.keep_voters = true}).background;
  CHECK(background.names == std::vector<std::string>{"Park: \"north\"", "Pool", "Pool"});
  REQUIRE(background.voters.size() == 3);
  CHECK((background.voters[2].id == "9" && background.voters[2].count == 2));
  CHECK(parse_election(old_rankings, "in").background.names[1] == "Pool, covered");
}

TEST_CASE("what is odd in a PrefLib file is warned of") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"# NUMBER VOTERS: 10\n" + rankings, "number of voters as \"10\", but there are 9"},
      {replaced(old_rankings, "9,9,3", "8,8,3"), "number of voters as \"8\""},
      {replaced(old_rankings, "9,9,3", "9,9,4"), "number of different ballots as \"4\""},
      {replaced(rankings, "ALTERNATIVES: 3", "ALTERNATIVES: 2"), "number of alternatives as \"2\""},
      {"My election\n" + rankings, "line 1: a line in the header has no #"},
      {preflib("soc", "1: 1,2"), "line 6: a ballot leaves out alternatives"},
      {preflib("soi", "1: 1,2,1"), "line 6: a ballot repeats an alternative"},
      {categorised + "1: 1", "line 9: a ballot has fewer categories"},
  };
  for (const auto& [text, message] : cases) {
    check_contains(warnings_of(text), message);
  }
}

TEST_CASE("faults in a PrefLib file are told with their line") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {rankings + "1: 4", "in: line 10: \"4\" is not among"},
      {rankings + "1: {1,2", "line 10: a brace opens"},
      {rankings + "1: {1,{2}}", "line 10: \"{2\" is not among"},
      {rankings + "1: {1}2", "line 10: a comma should come before"},
      {rankings + "1: 1,,2", "line 10: a comma has no alternative"},
      {rankings + "1,2,3", "line 10: \"1,2,3\" is not of the form"},
      {rankings + "-1: 1", "line 10: the count must be a whole number"},
      {rankings + rankings, "line 10: a header line follows the ballots"},
      {categorised + "1: 1,2,3,{}", "4 categories, but the header gives 3"},
      {preflib("wmd", ""), "line 1: unknown DATA TYPE \"wmd\""},
      {replaced(rankings, "NAME 3", "NAME 2"), "line 5: \"2\" is listed twice"},
      {"4: 1,3,2\n", "NUMBER ALTERNATIVES"},
      {"3\n1,Park\n", "ends before its 3 alternatives"},
      {replaced(old_rankings, "9,9,3\n", ""), "line 5: the numbers of voters"},
  };
  for (const auto& [text, message] : cases) {
    check_contains(reading_of(text), message);
  }
  check_contains(reading_of(rankings, {.categories = 1}), "--categories does not apply");
  check_contains(reading_of(categorised, {.categories = 4}), "--categories must lie between");
  check_contains(reading_of(rankings, {.weigh_by_total = true}), "does not apply to a PrefLib");
}
