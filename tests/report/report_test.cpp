#include "aliquot/report/report.hpp"

#include <sstream>

#include "aliquot/report/figures.hpp"
#include "aliquot/report/standing.hpp"
#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace aliquot::detail::report;
using namespace support;

namespace {

Election election_of(const Game& game) { return parse_election(json_of(game), "in"); }

std::string page_for(const Election& election, Model model,
                     const detail::MoneyOptions& money = {}) {
  const Equilibrium equilibrium = solve(election.game, model);
  std::ostringstream page;
  write_report(page, detail::make_outcome(election, model, equilibrium, money));
  return page.str();
}

}  // namespace

TEST_CASE("text is escaped once, and markup not at all") {
  CHECK(html("<p>{}{}</p>", "<a b='{}'>&\"\x1b", html("<br>")).markup() ==
        "<p>&#60;a b=&#39;{}&#39;&#62;&#38;&#34;\\u001b<br></p>");
  CHECK(shortened("aéé", 4) == "aé…");
}

TEST_CASE("a rounded figure never passes for an exact one") {
  CHECK(percent_text(0) == "0%");
  CHECK(percent_text(q("1e-400")) == "<0.1%");
  CHECK(percent_text(1 - q("1e-400")) == ">99.9%");
  CHECK(number_text(q("-123456.5")) == "-123,456.5");
  CHECK(number_text(q("10000/3")) == "≈3,333");
  CHECK(number_text(q("1e-400")) == "≈1.000e-400");
}

TEST_CASE("the report has the amounts, and says where they pass the cost") {
  const Election town = read_election(source_path("docs/examples/town.pb"));
  const std::string page = page_for(town, Model::leontief);
  check_contains(page, "<b>21,617.65</b></td>");
  check_contains(page, "<b>7,500.00</b><em>above cost</em>");
  check_contains(page, "1 project receives more than the cost, by 2,500.00");
  CHECK(page == page_for(town, Model::leontief));
}

TEST_CASE("the report says whether voters could be better off") {
  const Election apart = read_election(source_path("docs/examples/compromise.json"));
  const std::string page = page_for(apart, Model::linear);
  check_contains(page, "serves 4 of the 4 voters better");
  check_contains(page, "75.0% of the greatest possible");
  check_contains(page_for(apart, Model::leontief), "<b>No.</b> Any other division");
  check_contains(page_for(apart, Model::convex), "only for the linear, Leontief");
  const Election wide = election_of(game_of({std::vector<Rational>(470, 1)}));
  check_contains(page_for(wide, Model::linear), "too large to work that out");
}

TEST_CASE("a tie with the fair share is called exact only if it is proved") {
  const Election apart = election_of(game_of({{1, 0}, {0, 1}}));
  check_contains(page_for(apart, Model::leontief), "Exactly the fair share");
  check_contains(page_for(apart, Model::l1), "Exactly the fair share");
  check_contains(page_for(apart, Model::concave), "too near it to tell apart");
  const Election nearly = election_of(game_of({{1, 0}, {1, 0}}, {1, q("1e-400")}));
  check_contains(page_for(nearly, Model::leontief), "More, but less than twice");
}

TEST_CASE("any game has a report in any model, with or without a budget") {
  Random random(3);
  for (int round = 0; round < 36; ++round) {
    const Election election = election_of(random_game(random, 5, 4, static_cast<Values>(round % 6),
                                                      static_cast<Weights>(round / 6 % 3)));
    for (const Model model : all_models) {
      check_contains(page_for(election, model), "No budget was given");
      const Rational budget = q(round % 2 == 0 ? "1e-400" : "1e400");
      CHECK(page_for(election, model, {.budget = budget}).size() < 40'000);
    }
  }
  check_contains(page_for(election_of(game_of({{q("1e-400")}})), Model::cobb_douglas), "100%");
}

TEST_CASE("a report on thousands of projects stays light, and says what it leaves out") {
  std::vector<std::string> ids;
  std::vector<Group> groups;
  for (Index x = 0; x < 2000; ++x) {
    ids.push_back(std::to_string(x));
    groups.push_back({.values = {{x, 1}}, .count = 50});
  }
  const std::string page = page_for(election_of({ids, groups}), Model::l1, {.budget = 2000});
  check_contains(page, "Not listed: the 1,500 projects with the least funding, 1,500.00 in all");
  CHECK(page.size() < 300'000);
}

TEST_CASE("costly fair shares are sampled, in proportion to the counts") {
  const Matrix values(5000, {1, 2});
  std::vector<std::int64_t> counts(values.size(), 1);
  counts.back() = 4999;
  const Election election = election_of(game_of(values, {}, counts));
  const Equilibrium equilibrium = solve(election.game, Model::leontief);
  CHECK(affordable_sample({election, Model::leontief, equilibrium}).size() == values.size());

  const std::vector<Sample> sample =
      affordable_sample({election, Model::cobb_douglas, equilibrium});
  CHECK(sample.size() < 1000);
  CHECK(std::abs(sample.back().count - (std::ssize(sample) - 1)) <= 1);
}
