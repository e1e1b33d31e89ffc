#include "support/checks.hpp"
#include "support/games.hpp"
#include "support/reading.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// The header of the votes is line 11, if `meta` adds no line.
std::string pabulib(const std::string& meta, const std::string& votes) {
  return "META\nkey;value\nbudget;100.50\nvote_type;" + meta +
         "\nPROJECTS\nproject_id;cost;name\n1;10;Park\n01;20;Pool\nB.1/2;0;Path\nVOTES\n" + votes;
}

const std::string approvals = pabulib("approval", "voter_id;vote\n7;1,01\n8;01,1\n9;B.1/2\n");

}  // namespace

TEST_CASE("each kind of Pabulib ballot becomes its values") {
  const std::string plain = "voter_id;vote\n";
  const std::string points = "voter_id;vote;points\n";
  CHECK(reading_of(approvals) == "2x 1=1 01=1; B.1/2=1");
  CHECK(reading_of(pabulib("approval", plain + "7;1,1,01")) == "1=1 01=1");
  CHECK(reading_of(pabulib("choose-1", plain + "7;01")) == "01=1");
  CHECK(reading_of(pabulib("cumulative", points + "7;01,1,01,B.1/2;2,0.5,3,0")) == "1=1/2 01=5");
  CHECK(reading_of(pabulib("scoring\ndefault_score;2", points + "7;1,01;5,0")) == "1=5 B.1/2=2");
  CHECK(reading_of(pabulib("ordinal", plain + "7;01,B.1/2,1\n8;1")) == "1=1 01=3 B.1/2=2; 1=1");
  CHECK(reading_of(pabulib("ordinal", plain + "7;01,1,01")) == "1=1 01=2");
  CHECK(reading_of(pabulib("ordinal", points + "7;01,1;9,4")) == "1=4 01=9");
}

TEST_CASE("costs can multiply the values") {
  CHECK(reading_of(approvals, {.times_cost = true}) == "2x 1=10 01=20");
  CHECK(reading_of(pabulib("ordinal", "vote\n1,01\n01,1"), {.times_cost = true}) ==
        "1=20 01=20; 1=10 01=40");
  check_contains(reading_of(replaced(approvals, ";20;", ";;"), {.times_cost = true}),
                 "line 12: \"01\" has no cost");
}

TEST_CASE("Pabulib files are read in the forms that tools give them") {
  for (const std::string& form : {
           replaced(approvals, "\n", "\r\n"),
           replaced(approvals, "\n", "\r"),
           replaced(approvals, "\n", "\n\n"),
           replaced(approvals, "\n", ";;\n"),
           replaced(replaced(approvals, ";", "; "), ",", " , "),
           replaced(replaced(approvals, "META", "meta"), "voter_id;vote", "Voter ID;VOTE"),
           replaced(approvals, "1,01", "\"1,01\""),
           "\xEF\xBB\xBF" + approvals,
           approvals.substr(0, approvals.size() - 1),
           pabulib("Approval", "age;vote;voter_id\n30;1,01,;7\n;01,1;8\n41;B.1/2;9"),
       }) {
    CAPTURE(form);
    CHECK(reading_of(form) == "2x 1=1 01=1; B.1/2=1");
    CHECK(warnings_of(form).empty());
  }
}

TEST_CASE("names, costs, the budget and voters' ids are kept") {
  const auto background = [](const std::string& text) {
    return parse_election(text, "in", {.keep_voters = true}).background;
  };
  const auto name = [&](const std::string& field) {
    return background(replaced(approvals, "Park", field)).names[0];
  };
  CHECK(name("\"A; \"\"B\"\"\nC\"") == "A; \"B\"\nC");
  CHECK(name("\"Green\" park") == "\"Green\" park");
  CHECK(name("5\" pipe") == "5\" pipe");
  CHECK(background(approvals).budget == q("100.5"));
  CHECK(background(replaced(approvals, ";20;", ";1200,5;")).costs[1] == q("1200.5"));
  const std::vector<Voter> voters = background(approvals + "10;\n").voters;
  REQUIRE(voters.size() == 4);
  CHECK((voters[1].id == "8" && voters[1].group == 0U && !voters[3].group));
}

TEST_CASE("what is odd in a Pabulib file is warned of") {
  check_contains(warnings_of(approvals + "10;\n11;\n"), "in: line 15 and 1 more: a ballot with no");
  check_contains(warnings_of(approvals + "7;1\n"), "used again in 1 row");
  check_contains(warnings_of(pabulib("approval\nnum_votes;5", "vote\n1")),
                 "number of votes as \"5\", but there are 1");
}

TEST_CASE("faults in a Pabulib file are told with their line") {
  const std::string points = "voter_id;vote;points\n";
  const std::vector<std::pair<std::string, std::string>> cases{
      {approvals + "10;2\n", "in: line 15: \"2\" is not among"},
      {approvals + "10;1;01\n", "line 15: the row has 3 fields"},
      {approvals + "10", "line 15: the row ends before its vote"},
      {approvals + "10;\"1\n11;1\n", "line 15: a quotation mark"},
      {replaced(approvals, "01;20", "1;20"), "line 8: \"1\" is listed twice"},
      {replaced(approvals, ";20;", ";twenty;"), "line 8: cost: \"twenty\" is not a number"},
      {replaced(approvals, "100.50", "1,200"), "decimals or thousands"},
      {replaced(approvals, "approval", "ranked"), "line 4: unknown vote_type \"ranked\""},
      {replaced(approvals, "vote_type", "type"), "vote_type"},
      {replaced(approvals, "voter_id;vote", "vote;vote"), "two columns"},
      {pabulib("cumulative", "voter_id;vote\n7;1"), "line 11: the header has no column \"points\""},
      {pabulib("cumulative", points + "7;1,01;3"), "2 projects, but its points list 1 number"},
      {pabulib("scoring", points + "7;1;-3"), "line 12: points: the value \"-3\" is negative"},
      {pabulib("approval", "voter_id;vote\n"), "no agent values any alternative"},
      {"META\nkey;value\n", "no VOTES section"},
      {"\n \n", "empty"},
  };
  for (const auto& [text, message] : cases) {
    check_contains(reading_of(text), message);
  }
}

TEST_CASE("a Pabulib file that a spreadsheet has saved is read, or refused with the reason") {
  const std::string commas =
      replaced(replaced(replaced(approvals, "1,01", "\"1,01\""), "01,1\n", "\"01,1\"\n"), ";", ",");
  for (const std::string& form : {
           replaced(approvals, ";", "\t"),
           replaced(commas, "\n", ",,\n"),
           "sep=;\n" + approvals,
           "A title\n\n" + approvals,
       }) {
    CAPTURE(form);
    CHECK(reading_of(form) == "2x 1=1 01=1; B.1/2=1");
  }
  check_contains(reading_of(replaced(approvals, "\n", ",,\n")), "line 2: a spreadsheet has split");
  check_contains(reading_of(approvals, {.layout = Layout::wide}), "does not apply to a Pabulib");
}

TEST_CASE("Pabulib's money is read as people write it, unless that is ambiguous") {
  const auto with_costs = [](const std::string& first, const std::string& second) {
    return replaced(replaced(replaced(approvals, "100.50", "100"), ";10;", ';' + first + ';'),
                    ";20;", ';' + second + ';');
  };
  const ReadOptions costs{.times_cost = true};
  CHECK(reading_of(with_costs("1 200,50 zł", "1.000"), costs) == "2x 1=2401/2 01=1000");
  CHECK(reading_of(with_costs("$1,000,000", "2,000"), costs) == "2x 1=1000000 01=2000");
  CHECK(reading_of(with_costs("1,200", "2"),
                   {.times_cost = true, .decimal_mark = DecimalMark::point}) == "2x 1=1200 01=2");
  check_contains(warnings_of(with_costs("1.200", "2")), "\"1.200\" is taken to mark decimals");
  check_contains(reading_of(with_costs("1.200", "1.200.000")), "\"1.200\" may mark decimals");
  check_contains(reading_of(with_costs("€1", "$2")), "one unit");
}
