#include "support/games.hpp"

#include <sstream>

namespace support {

using aliquot::Game;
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

Integer awkward_integer(Random& random) {
  const unsigned length = random.one_of<unsigned>({0, 1, 31, 32, 61, 62, 63, 64, 124, 200});
  const Integer magnitude = random.between(0, 1) == 0
                                ? random.bits(length)
                                : (Integer(1) << length) + random.between(-2, 2);
  return random.between(0, 1) == 0 ? magnitude : -magnitude;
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
    case Values::sixty_bits:
      return random.bits(60) + 1;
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
