// Files that are long enough to be cut into pieces, with something odd in one row or in many.

#include <functional>
#include <random>
#include <sstream>

#include "aliquot/ballots/tables/delimited_table.hpp"
#include "aliquot/base/threads.hpp"
#include "support/checks.hpp"
#include "support/reading.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// All that comes of reading and writing again, or the error.
std::string transcript(const std::string& bytes, const ReadOptions& options, std::size_t count) {
  const Threads threads(count);
  std::ostringstream out;
  try {
    const auto [game, background] = parse_election(bytes, "in", options);
    for (const std::string& warning : background.warnings) {
      out << warning << '\n';
    }
    for (const auto& [subject, finding] : background.facts) {
      out << subject << ": " << finding << '\n';
    }
    for (const auto& [id, voters, group] : background.voters) {
      out << id << ' ' << voters << ' ' << group.value_or(detail::no_index) << '\n';
    }
    for (const Rational& number : game.detail().values.numbers) {
      out << number << ' ';
    }
    write_game(out, game, Model::leontief, background);
  } catch (const Error& error) {
    return error.what();
  }
  return out.str();
}

void check_on_threads(const std::string& bytes, const std::string& expected,
                      ReadOptions options = {}) {
  CAPTURE(expected);
  options.keep_voters = true;
  const std::string alone = transcript(bytes, options, 1);
  CHECK(alone.find(expected) != std::string::npos);
  for (const std::size_t count : {2U, 3U}) {
    CHECK((transcript(bytes, options, count) == alone));
  }
}

std::string number(std::mt19937& random, int most) {
  return std::to_string(1 + random() % static_cast<unsigned>(most));
}

/// A made-up election. `odd` gives the rows that are not to be random.
std::string votes_with(const std::function<std::string(int)>& odd) {
  std::string text = "META\nvote_type;cumulative\nPROJECTS\nproject_id;cost\n";
  for (int project = 1; project <= 9; ++project) {
    text += std::to_string(project) + ';' + std::to_string(project) + "00\n";
  }
  text += "VOTES\nvoter_id;vote;points;note\n";
  std::mt19937 random(1);
  for (int row = 1; row <= 4000; ++row) {
    const std::string usual = std::to_string(row) + ';' + number(random, 4) + ",9;1," +
                              number(random, 1 + row / 500) + ';' + std::string(90, '.');
    text += (odd(row).empty() ? usual : odd(row)) + '\n';
  }
  return text;
}

std::string votes_with(int odd_row, const std::string& line) {
  return votes_with([&](int row) { return row == odd_row ? line : ""; });
}

}  // namespace

TEST_CASE("a Pabulib file reads the same on any number of threads") {
  check_on_threads(votes_with(0, ""), "\n4000 1 ", {.times_cost = true});
  check_on_threads(votes_with([](int row) { return row > 3000 && row % 7 == 0 ? ";;;x" : ""; }),
                   "line 3018 and 142 more: a ballot with no positive value");
  check_on_threads(votes_with(3900, "17;1;1e30;"), "a voter_id is used again in 1 row");
  check_on_threads(votes_with(3900, "1;10;1;"), R"(line 3915: "10" is not among)");
  check_on_threads(votes_with(3900, "META"), "line 3915: VOTES must be the last");
  check_on_threads(votes_with(3900, "1;1;1;;x"), "line 3915: the row has 5 fields");
  check_on_threads(votes_with(0, ""), "line 3915: ", {.limits = {.agents = 3899}});
}

TEST_CASE("a cut inside a quoted field makes no ballots of its lines") {
  std::string note;
  for (int line = 0; line < 30'000; ++line) {
    note += "\n7;5;77;";
  }
  const std::string text = votes_with(2000, "2000;1;1;\"" + note + '"');
  check_on_threads(text, "\n4000 1 ");
  CHECK(transcript(text, {}, 2).find("\"77\"") == std::string::npos);
}

TEST_CASE("a long table reads the same on any number of threads, and row by row") {
  const std::vector<std::string> odd_rows{R"("a ""quoted"" donor of a long name",p1,2)",
                                          "Zoe\u0308,p2,1",
                                          "Zo\u00EB,p2,1",
                                          " d5 ,\"p\n3\", 4 ",
                                          "d6,,0",
                                          "d7,p1,",
                                          "Total,p1,9",
                                          "D8,p1,1e30",
                                          "d9,p4,yes"};
  std::mt19937 random(2);
  std::string text = "donor,project,amount\n";
  std::string weighted = "donor,project,amount,weight\n";
  for (int row = 0; row < 9000; ++row) {
    const std::string line =
        row % 100 == 99 ? odd_rows[static_cast<std::size_t>(row / 100) % odd_rows.size()]
                        : (row % 2 == 0 ? "d" : "a donor of a long name ") + number(random, 900) +
                              ",p" + number(random, 1 + row / 20) + ',' + number(random, 5);
    text += line + '\n';
    weighted += line + ",1\n";
  }
  const ReadOptions drop{.totals = Totals::drop};
  check_on_threads(text, "look alike", drop);
  check_on_threads(text, "line 702: the row looks like totals");
  check_on_threads(text + "d1,p1,-1\n", "line 9012: column \"amount\": the value", drop);
  check_on_threads(text + "donor,p1,1,1\n", "line 9012: the row has 4 cells", drop);
  check_on_threads(text, "agents", {.limits = {.agents = 1700}, .totals = Totals::drop});

  // A column of weights sends each row through the general code.
  CHECK(parse_election(text, "in", drop).game.agent_count() > 1700);
  CHECK((reading_of(text, drop) == reading_of(weighted, drop)));
}

TEST_CASE("a column that counts its rows is known for that across pieces") {
  for (const int gap : {0, 1}) {
    std::string text = "x,park,pool\n";
    for (int row = 1; row <= 20'000; ++row) {
      text += std::to_string(row + (row > 15'000 ? gap : 0)) + (row % 3 == 0 ? ",1,0\n" : ",0,1\n");
    }
    const detail::Source source = detail::Source::from_bytes("in", text, {});
    const Threads threads(2);
    const detail::Column column = detail::DelimitedTable(source).columns().front();
    CHECK(column.rising == 20'000);
    CHECK(column.counting == (gap == 0 ? 20'000 : 15'000));
  }
}
