#include "aliquot/money/advice.hpp"

#include <algorithm>
#include <sstream>

#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

namespace {

std::string advice_for(const Election& election, Model model, const detail::MoneyOptions& money) {
  const Equilibrium equilibrium = solve(election.game, model);
  std::ostringstream text;
  write_advice(text, detail::make_outcome(election, model, equilibrium, money));
  return text.str();
}

/// Some agents of one ballot, and what each of them gives.
struct AdvicePart {
  Index ballot;
  std::string part;
  std::int64_t count;
  std::vector<Rational> gifts;
};

std::vector<AdvicePart> parts_of_advice(const std::string& advice, const Game& game) {
  std::vector<AdvicePart> parts;
  std::istringstream lines(advice.substr(advice.find('\n') + 1));
  for (std::string line; std::getline(lines, line);) {
    std::vector<std::string> cells;
    std::istringstream row(line);
    for (std::string cell; std::getline(row, cell, ',');) {
      cells.push_back(cell);
    }
    const auto ballot = static_cast<Index>(std::stoul(cells.at(0)) - 1);
    if (parts.empty() || parts.back().ballot != ballot || parts.back().part != cells.at(2)) {
      parts.push_back({ballot, cells.at(2), std::stoll(cells.at(3)),
                       std::vector<Rational>(game.alternative_count())});
    }
    for (Index x = 0; x < game.alternative_count(); ++x) {
      parts.back().gifts[x] += game.alternatives()[x] == cells.at(4) ? q(cells.at(5)) : 0;
    }
  }
  return parts;
}

/// Checks the whole guarantee on the written table, in units of 1. Returns the amounts.
std::vector<Integer> check_advice(const Election& election, Model model, const Integer& budget) {
  const Game& game = election.game;
  const Equilibrium equilibrium = solve(game, model);
  const detail::MoneyOptions money{.budget = budget, .unit = 1};
  const auto is_rounding = [&](const Rational& amount, const Rational& share) {
    return amount.is_integer() && abs(amount - share * budget) < 1;
  };
  std::vector<Rational> totals(game.alternative_count());
  std::vector<std::int64_t> advised(game.group_count());
  for (const AdvicePart& part : parts_of_advice(advice_for(election, model, money), game)) {
    const std::vector<Voter>& voters = election.background.voters;
    const Index group = voters.empty() ? part.ballot : *voters.at(part.ballot).group;
    const auto exact = dense(equilibrium.profile.strategy(group), game.alternative_count());
    CHECK(std::ranges::equal(part.gifts, exact, is_rounding));
    CHECK(is_rounding(detail::sum(part.gifts), game.share(group)));
    advised[group] += part.count;
    for (Index x = 0; x < totals.size(); ++x) {
      totals[x] += part.gifts[x] * part.count;
    }
  }
  CHECK(advised == game.detail().counts);
  CHECK(std::ranges::equal(totals, equilibrium.distribution, is_rounding));
  CHECK(detail::sum(totals) == budget);
  auto amounts = detail::make_outcome(election, model, equilibrium, money).ledger->amounts();
  CHECK(totals == std::vector<Rational>(amounts.begin(), amounts.end()));
  return amounts;
}

}  // namespace

TEST_CASE("advice rounds every cell, voter and project up or down, and the total is exact") {
  Random random(5);
  for (int round = 0; round < 200; ++round) {
    Election election{random_game(random, 12, 8, round % 2 == 0 ? Values::approvals : Values::wide,
                                  static_cast<Weights>(round % 3)),
                      {}};
    for (Index group = 0; group < election.game.group_count(); ++group) {
      for (auto left = election.game.count(group); left > 0;) {
        const int count = random.between(1, static_cast<int>(left));
        const int place = random.between(0, static_cast<int>(election.background.voters.size()));
        election.background.voters.insert(election.background.voters.begin() + place,
                                          {"", count, group});
        left -= count;
      }
    }
    const Integer budget = round % 5 == 0 ? random.bits(90) : random.between(0, 60);
    for (const Model model : all_models) {
      CAPTURE(round);
      check_advice(election, model, budget);
    }
  }
}

TEST_CASE("the largest remainders are rounded up, unless the voters cannot pay for that") {
  CHECK(check_advice({game_of({{1, 2, 4}}), {}}, Model::leontief, 10) ==
        std::vector<Integer>{1, 3, 6});
  // All remainders tie, but the first voter has only one unit for a and b.
  const auto amounts = check_advice({game_of({{1, 1, 0, 0}, {0, 0, 1, 1}}), {}}, Model::linear, 2);
  CHECK(amounts[0] + amounts[1] == 1);
}

TEST_CASE("a ballot that stands for a vast number of agents takes a few rows") {
  const Election election{game_of({{1, 1, 1}, {0, 1, 1}}, {1, 3}, {1'000'000'000'000'000, 7}), {}};
  const Integer budget = pow(Integer(10), 17) + 12'345;
  check_advice(election, Model::linear, budget);
  CHECK(std::ranges::count(advice_for(election, Model::linear, {.budget = budget}), '\n') < 20);
}

TEST_CASE("advice keeps ids as text, and has a row for those who give nothing") {
  Election election{Game({"@x"}, {{.values = {{0, 1}}, .count = 3}}), {}};
  election.background.voters = {{"=1+1", 1, 0}, {"-2,\"\n", 2}, {"", 1, 0}, {"+3", 1, 0}};
  CHECK(advice_for(election, Model::linear, {.budget = q("0.02")}) ==
        "ballot,voter,part,count,alternative,amount,note\n"
        "1,'=1+1,1,1,'@x,0.01,\n"
        "2,\"'-2,\"\"\\u000a\",1,2,,0.00,abstains\n"
        "3,,1,1,'@x,0.01,\n"
        "4,'+3,1,1,,0.00,rounded to nothing\n");
  check_contains(advice_for(election, Model::linear, {}), "share,note\n1,'=1+1,1,1,'@x,1/3,\n");

  election.background.voters.push_back({"one too many", 1, 0});
  CHECK_THROWS_AS(advice_for(election, Model::linear, {}), std::invalid_argument);
}
