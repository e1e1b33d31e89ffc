// All tables here are made up.
#include <map>

#include "aliquot/ballots/description.hpp"
#include "aliquot/ballots/tables/delimited_table.hpp"
#include "support/checks.hpp"
#include "support/games.hpp"
#include "support/reading.hpp"

using namespace aliquot;
using namespace support;

namespace {

const std::string wide_table = "name,weight,park,pool\nAna,2,1200.5,3\nBen,1,,0.25\nCy,1,4,0\n";
const std::string wide_game = "w2 park=2401/2 pool=3; pool=1/4; park=4";
const std::string long_table =
    "donor,project,amount\nAna,park,3\nBen,pool,1.5\nAna,pool,2\nAna,park,1\n";
const std::string long_game = "park=4 pool=2; pool=3/2";

std::map<std::string, std::string> table_facts(const std::string& text,
                                               const ReadOptions& options = {}) {
  std::map<std::string, std::string> facts;
  for (const auto& [subject, finding] : detail::describe(parse_election(text, "in", options))) {
    CHECK(facts.emplace(subject, finding).second);
  }
  return facts;
}

std::string table_voters(const std::string& text, ReadOptions options = {}) {
  options.keep_voters = true;
  const Election election = parse_election(text, "in", options);
  std::string ids;
  for (const Voter& voter : election.background.voters) {
    ids += voter.id + (voter.group ? " " : "? ");
  }
  return ids;
}

}  // namespace

TEST_CASE("a wide table is read in the forms that people and tools give it") {
  const std::string semicolons = replaced(wide_table, ",", ";");
  for (const std::string& form : {
           wide_table,
           semicolons,
           replaced(semicolons, ".", ","),
           replaced(replaced(semicolons, ".", ","), "1200", "1.200"),
           replaced(replaced(semicolons, ".", ","), "1200", "1\u00A0200"),
           "sep=;\n" + semicolons,
           "Results, at last\n\n" + replaced(semicolons, ".", ","),
           replaced(wide_table, ",", "\t"),
           replaced(wide_table, ",", "|"),
           replaced(wide_table, ",", " , "),
           replaced(wide_table, ",", ",\u00A0"),
           replaced(wide_table, "\n", "\r\n"),
           replaced(wide_table, "\n", "\r"),
           replaced(wide_table, "\n", ",\n"),
           replaced(wide_table, "\n", "\n \n,,,\n"),
           '"' + replaced(replaced(wide_table, ",", "\",\""), "\n", "\"\n\"") + '"',
           wide_table.substr(0, wide_table.size() - 1),
           replaced(wide_table, "name,weight", "Voter ID,WEIGHT"),
           replaced(wide_table, "name", ""),
           replaced(wide_table, "name", "Kto"),
           replaced(wide_table, "1200.5", "\"1,200.5\""),
           replaced(wide_table, "1200.5", "1.2005E+03"),
           replaced(wide_table, "Ana", "\"Ana\nMaria, Jr.\""),
           "[Draft] A title,,,\n,,,\n" + wide_table,
           "# Exported today\n# by me\n" + wide_table,
           std::string("park,pool,weight,name\n1200.5,3,2,Ana\n,0.25,1,Ben\n4,0,1,Cy\n"),
           std::string(",name,weight,park,pool\n0,Ana,2,1200.5,3\n1,Ben,1,,0.25\n2,Cy,1,4,0\n"),
       }) {
    CAPTURE(form);
    REQUIRE(reading_of(form) == wide_game);
    CHECK(warnings_of(form).empty());
  }
}

TEST_CASE("a long table is read by its titles, and repeats add up") {
  for (const std::string header :
       {"donor,project,amount", "Voter ID,Project name,Amount (EUR)",
        "voterAddress,GRANTID,amountUSD", "Spender,Projekt,Betrag", "name,candidate,weight",
        "who,project,points", "agent,what,value"}) {
    CAPTURE(header);
    CHECK(reading_of(replaced(long_table, "donor,project,amount", header)) == long_game);
  }
  CHECK(reading_of("amount;flag;grant;id;donor\n3;0;a;1;A\n2,5;1;b;2;A") == "a=3 b=5/2");
  CHECK(reading_of("voter,project_name,project_id,points\n1,Park,01,5\n2,Park,1,5") == "01=5; 1=5");
  CHECK(reading_of("voter,project,date\n1,a,1 May\n1,b,1 May\n2,a,2 May\n3,,") == "a=1 b=1; a=1");
  CHECK(reading_of("voter,project,vote\n1,a,yes\n1,b,no\n2,b,X") == "a=1; b=1");
  CHECK(reading_of("agent,alternative,value,weight\nA,a,1,2\nB,b,1,3\nA,b,1,2") ==
        "w2 a=1 b=1; w3 b=1");
  CHECK(reading_of("voter,project\nA,caf\u00E9\nB,cafe\u0301") == "2x caf\u00E9=1");
  CHECK(table_facts(long_table)["repeats"] == "1 row added to an earlier one");
}

TEST_CASE("donors can be weighed by their totals, which make the budget") {
  CHECK(reading_of(long_table, {.weigh_by_total = true}) == "w6 park=4 pool=2; w3/2 pool=3/2");
  CHECK(table_facts(long_table + "Cy,park,0", {.weigh_by_total = true})["budget"] == "7.5");
  CHECK(table_facts("count,a,b\n3,$1,$4\n1,$2,", {.weigh_by_total = true})["budget"] == "17");
  CHECK(table_facts("a,b\n$1,4 USD")["currency"] == "$");
}

TEST_CASE("marks are approvals") {
  CHECK(reading_of("voter,a,b,c\n1,x,,X\n2,Yes,no,TRUE\n3,false,ja,") == "2x a=1 c=1; b=1");
  CHECK(reading_of("a,b\n✓,\n,✅") == "a=1; b=1");
  CHECK(reading_of("By:,me\nvoter,a,b,c\nv,x,,\nw,,x,\nz,,,x") == "a=1; b=1; c=1");
  CHECK(reading_of("voter,yes,no\nA,1,0\nB,2,1\nC,0,2") == "yes=1; yes=2 no=1; no=2");
  CHECK(reading_of("x,y,z\n1,0,0\n0,1,0\n0,0,1\n1,1,1") == "x=1; y=1; z=1; x=1 y=1 z=1");
}

TEST_CASE("each ambiguity names an option, and that option settles it") {
  struct Case {
    std::string text;
    std::string message;
    ReadOptions options;
    std::string game;
  };
  const std::string indexed = "0,1,2\n0,5,0\n1,0,5\n2,1,1";
  const std::string summed = "a,b\n1,0\n1,0\n0,1\n2,1";
  const std::string unclear = "who,what,x\nA,p,1\nA,q,2";
  const std::vector<Case> cases{
      {"a,b\n\"1,234\",2",
       "line 2: column \"a\": the comma in \"1,234\" may mark decimals or thousands; give "
       "--decimal-mark",
       {.decimal_mark = DecimalMark::point},
       "a=1234 b=2"},
      {"a;b\n1,250;2", "--decimal-mark", {.decimal_mark = DecimalMark::comma}, "a=5/4 b=2"},
      {"a;b\n1.250;2", "--decimal-mark", {.decimal_mark = DecimalMark::comma}, "a=1250 b=2"},
      {"a;b;c\n1.250;0,5;0.5", "--decimal-mark", {.ignored_columns = {"b"}}, "a=5/4 c=1/2"},
      {indexed,
       "line 1: column \"0\" may number the rows",
       {.first_column = FirstColumn::agents},
       "1=5; 2=5; 1=1 2=1"},
      {indexed,
       "--first-column",
       {.first_column = FirstColumn::values},
       "1=5; 0=1 2=5; 0=2 1=1 2=1"},
      {"who,a,b\n17,x,\n4,,x", "--first-column", {.first_column = FirstColumn::agents}, "a=1; b=1"},
      {"1,0,2\n0,1,1", "--header-line 0", {.header_line = 0}, "1=1 3=2; 2=1 3=1"},
      {"7,9\n0,1", "--header-line 1", {.header_line = 1}, "9=1"},
      {"Ana,3,4\nBen,1,2", "--header-line 0", {.header_line = 0}, "2=3 3=4; 2=1 3=2"},
      {wide_table + "Total:,4,1204.5,3.25",
       "line 5: the row looks like totals; give --totals",
       {.totals = Totals::drop},
       wide_game},
      {"name,a\nA,1\nSum,2", "--totals", {.totals = Totals::keep}, "a=1; a=2"},
      {summed, "line 5: the row is the sum", {.totals = Totals::drop}, "2x a=1; b=1"},
      {"a,b,Total\n1,2,3",
       "column \"Total\" looks like totals",
       {.totals = Totals::drop},
       "a=1 b=2"},
      {"a,b,c\n2,1,3\n0,1,1\n2,0,2",
       "is the sum of the others",
       {.totals = Totals::drop},
       "a=2 b=1; b=1; a=2"},
      {long_table + ",,7.5", "--totals", {.totals = Totals::drop}, long_game},
      {long_table + "Grand total,,7.5", "--totals", {.totals = Totals::drop}, long_game},
      {unclear,
       "--agent-column, --alternative-column",
       {.agent_column = "WHO", .alternative_column = "@2", .value_column = "x"},
       "p=1 q=2"},
      {"donor,name,amount\nA,p,1\nB,q,2",
       "--alternative-column",
       {.alternative_column = "name"},
       "p=1; q=2"},
      {unclear, "--layout", {.layout = Layout::long_form}, "p=1 q=2"},
      {"voter,project,amount,amount_usd\nA,p,1,2",
       "--value-column",
       {.value_column = "amount_usd"},
       "p=2"},
      {"voter,project,rank\nA,p,1", "less is better", {.value_column = "rank"}, "p=1"},
      {"voter,project,stance\nA,p,pro", "--ignore-column", {.ignored_columns = {"stance"}}, "p=1"},
      {"voter,film,rating\n1,7,5\n1,8,4",
       "--alternative-column",
       {.alternative_column = "film"},
       "7=5 8=4"},
      {"project,Ana,Ben\np,1,2\nq,0,1",
       "--layout transposed",
       {.layout = Layout::transposed},
       "p=1; p=2 q=1"},
      {"a,b,why\n1,0,\n0,1,fun", "--ignore-column", {.ignored_columns = {"why"}}, "a=1; b=1"},
      {"a b\n1 2", "--delimiter", {.delimiter = ' '}, "a=1 b=2"},
      {"a,b\n1,-1",
       "line 2: column \"b\": the value \"-1\" is negative; values must be 0 or more, or give "
       "--negatives zero",
       {.negatives_are_zero = true},
       "a=1"},
  };
  for (const Case& known : cases) {
    CAPTURE(known.text);
    check_contains(reading_of(known.text), known.message);
    CHECK(reading_of(known.text, known.options) == known.game);
  }
}

TEST_CASE("what is odd in a table is warned of") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {wide_table + "Di,,0,\n", "in: line 5: a ballot with no positive value abstains"},
      {long_table + "Cy,park,0\n", "in: line 6: a ballot with no positive value abstains"},
      {wide_table + "Ana,1,1,1\n", "repeats an agent in 1 row"},
      {wide_table + "Di,1,1\n", "missing in 1 row, first in line 5"},
      {wide_table + "Di,1,n/a,1\n", "cells such as \"n/a\" count as 0"},
      {wide_table + "Di,1,x,1\n", "marks such as \"x\" count as 1"},
      {"Details,Values,,\n" + wide_table, "line 2 is taken for the header"},
      {"a,b,Any comments?\n1,0,fine", "\"Any comments?\" seems to hold no values"},
      {"name,age,a\nA,31,1", "\"age\" seems to hold no values"},
      {"name,wallet,a\nA,5,1\nB,2,1", "\"wallet\" seems to hold no values"},
      {"apple,date\n1,2", "\"date\" is read as an alternative"},
      {"a\tb\n1.250\t2", "\"1.250\" is taken to mark decimals"},
      {"0,1,2\n5,0,1", "taken to name the alternatives"},
      {long_table + "BEN,park,1", R"("Ben" and "BEN" look alike, but count as two agents)"},
      {long_table + "Ben,ｐａｒｋ.,1", "count as two alternatives"},
      {"voter,vote\nA,\"p,q\"\nB,p", "\"p,q\" is read as one alternative"},
      {"voter,project\nA,p\nA,p", "an approval is repeated in 1 row"},
  };
  for (const auto& [text, message] : cases) {
    check_contains(warnings_of(text), message);
  }
}

TEST_CASE("faults in a table are told with their line and column") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {wide_table + "Di,1,#DIV/0!,1", R"(in: line 5: column "park": "#DIV/0!" is not a number)"},
      {wide_table + "Di,1,about 3,1", "\"about 3\" is not a number"},
      {wide_table + "Di,1,inf,1", "\"inf\" is not a number"},
      {wide_table + "Di,,1,1", "line 5: column \"weight\": the cell is empty"},
      {wide_table + "Di,0,1,1", "not positive"},
      {wide_table + "Di,1,1,200,1", "line 5: the row has 5 cells, but the header in line 1 has 4"},
      {wide_table + "\"Di,1,1,1\n", "line 5: a quotation mark"},
      {"name,a,b\nA,1,oops", R"(line 2: column "b": "oops" is not a number)"},
      {"a,a\n1,2", "line 1: \"a\" is listed twice"},
      {"a,,b\n1,2,3\n1,2,3", "line 1: column @2 has cells but no title"},
      {"a,b\n$1,€2", "convert them to one unit"},
      {"a,b\n50%,0.5", "write % after all values or none"},
      {"a,b\n✓,x", "may mean yes or no"},
      {"count,a\n1.5,1", "positive integer"},
      {"name,a,b\n", "no ballots follow the header"},
      {"Dear all,\nthe ballots follow.\nRegards", "no table of ballots"},
      {long_table + ",park,1", "line 6: column \"donor\" is empty"},
      {long_table + "Cy,,1", "line 6: column \"project\" is empty"},
      {long_table + "Cy,park", "line 6: the row ends before column \"amount\""},
      {long_table + long_table, "line 6: the header is repeated"},
      {"agent,alternative,value,weight\nA,a,1,2\nA,b,1,3", "line 3: \"A\" has another weight"},
  };
  for (const auto& [text, message] : cases) {
    check_contains(reading_of(text), message);
  }
}

TEST_CASE("an option that does not fit the table is an error") {
  const std::vector<std::pair<ReadOptions, std::string>> cases{
      {{.times_cost = true}, "--values cost does not apply to a table"},
      {{.decimal_mark = DecimalMark::comma},
       "\"1200.5\" is not a number with --decimal-mark comma"},
      {{.header_line = 9}, "there is no line 9"},
      {{.layout = Layout::wide, .value_column = "park"}, "--value-column applies only to a long"},
      {{.layout = Layout::long_form, .first_column = FirstColumn::agents}, "only to a wide"},
      {{.totals = Totals::drop}, "--totals does not apply"},
      {{.agent_column = "voter"}, "--agent-column: there is no column \"voter\"; the header in"},
      {{.agent_column = "name", .alternative_column = "@1"}, "another option names"},
      {{.weigh_by_total = true}, "--weights total would replace column \"weight\""},
      {{.categories = 2}, "--categories does not apply to a table"},
  };
  for (const auto& [options, message] : cases) {
    check_contains(reading_of(wide_table, options), message);
  }
}

TEST_CASE("voters keep their ids, and decisions are on record") {
  CHECK(table_voters(wide_table) == "Ana Ben Cy ");
  CHECK(table_voters(long_table + "Cy,park,0") == "Ana Ben Cy? ");
  CHECK(table_voters("a,b\n1,0\n\n0,0\n1,0") == "1 2? 3 ");
  CHECK(table_voters(",a,b\n07,1,0\n5,1,0") == "07 5 ");
  CHECK(table_voters("p,Ana,Ben\nq,1,1", {.layout = Layout::transposed}) == "Ana Ben ");
  auto facts = table_facts("Votes\n\nNr;name;a;b\n1;A;1,5%;2%\n2;B;3%;");
  CHECK(facts["delimiter"] == "semicolon");
  CHECK(facts["header"] == "line 3");
  CHECK(facts["agents from"] == "column \"name\"");
  CHECK(facts["left out"] == "column \"Nr\"");
  CHECK(facts["decimal mark"] == "comma");
  check_contains(facts["skipped"], "\"Votes\"");
  check_contains(facts["unit"], "%");
}

TEST_CASE("a delimited table can be read cell by cell") {
  const auto source = detail::Source::from_bytes("in", "id;Share\na;1.250\nb;2,5 %\nc;?", {});
  detail::DelimitedTable table(source);
  detail::NumberReader reader = table.number_reader();
  const std::size_t share = table.find_column("share");
  std::vector<Rational> amounts;
  const auto read_all = [&] {
    table.each_row([&] { amounts.push_back(reader.read(table.cell(share)).amount); });
  };
  CHECK(error_from(read_all) == "line 4: \"?\" is not a number");
  CHECK(amounts == numbers("1250 5/2"));
}
