#include "support/games.hpp"

#include <sstream>

namespace support {

using aliquot::Game;
using aliquot::Index;
using aliquot::Integer;

Rational q(const std::string& text) { return aliquot::parse_rational(text); }

std::vector<Rational> numbers(const std::string& text) {
  std::istringstream words(text);
  std::vector<Rational> result;
  for (std::string word; words >> word;) {
    result.push_back(q(word));
  }
  return result;
}

Game game_of(const Matrix& values, const std::vector<Rational>& weights,
             const std::vector<std::int64_t>& counts) {
  std::vector<std::string> ids;
  for (std::size_t x = 0; x < values.front().size(); ++x) {
    ids.push_back(x < 26 ? std::string(1, static_cast<char>('a' + x)) : std::to_string(x));
  }
  std::vector<aliquot::Group> groups(values.size());
  for (std::size_t k = 0; k < values.size(); ++k) {
    for (Index x = 0; x < ids.size(); ++x) {
      groups[k].values.push_back({x, values[k][x]});
    }
    groups[k].weight = weights.empty() ? 1 : weights[k];
    groups[k].count = counts.empty() ? 1 : counts[k];
  }
  return {ids, groups};
}

std::vector<Rational> dense(const std::vector<aliquot::Entry>& entries, Index size) {
  std::vector<Rational> row(size);
  for (const auto& [alternative, amount] : entries) {
    row.at(alternative) = amount;
  }
  return row;
}

int Random::between(int low, int high) {
  return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
}

Integer Random::bits(unsigned count) {
  Integer number;
  for (unsigned k = 0; k < count; ++k) {
    number = number * 2 + between(0, 1);
  }
  return number;
}

Integer Random::awkward_integer() {
  const std::vector<unsigned> lengths{0, 1, 31, 32, 61, 62, 63, 64, 124, 200};
  const unsigned length = lengths[static_cast<std::size_t>(between(0, 9))];
  const Integer magnitude =
      between(0, 1) == 0 ? bits(length) : (Integer(1) << length) + between(-2, 2);
  return between(0, 1) == 0 ? magnitude : -magnitude;
}

namespace {

Rational random_value(Random& random, Values kind, const Rational& cost) {
  switch (kind) {
    case Values::approvals:
      return 1;
    case Values::approvals_times_costs:
      return cost;
    case Values::small:
      return random.between(1, 4);
    case Values::wide:
      return {random.bits(30) + 1, random.between(1, 7)};
    case Values::near_ties:
      return q("1e40") + random.between(0, 3);
    case Values::extreme:
      break;
  }
  const int digit = random.between(1, 9);
  return digit * q("1e" + std::to_string(random.between(-400, 400)));
}

}  // namespace

Game random_game(Random& random, int groups, int alternatives, Values values, Weights weights) {
  std::vector<Rational> costs(static_cast<std::size_t>(random.between(1, alternatives)));
  for (Rational& cost : costs) {
    cost = random.between(1, 9);
  }
  const int density = random.between(1, 4);
  Matrix rows(static_cast<std::size_t>(random.between(1, groups)));
  std::vector<Rational> weight_list;
  std::vector<std::int64_t> counts;
  for (std::vector<Rational>& row : rows) {
    const int sure = random.between(0, static_cast<int>(costs.size()) - 1);
    for (const Rational& cost : costs) {
      const bool valued = std::ssize(row) == sure || random.between(1, 4) <= density;
      row.push_back(valued ? random_value(random, values, cost) : 0);
    }
    counts.push_back(random.between(0, 2) == 0 ? random.between(2, 4) : 1);
    if (weights == Weights::small) {
      weight_list.push_back(Rational(random.between(1, 6)) / (1 + counts.size() % 3));
    } else if (weights == Weights::hundred_bits) {
      weight_list.emplace_back(random.bits(random.between(0, 3) == 0 ? 1 : 100) + 1);
    }
  }
  return game_of(rows, weight_list, counts);
}

std::string json_of(const Game& game, aliquot::Model model) {
  std::ostringstream text;
  write_game(text, game, model);
  return text.str();
}

}  // namespace support
