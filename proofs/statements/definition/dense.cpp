#include "statements/definition/dense.hpp"

#include <numeric>
#include <string>

namespace statements {
namespace {

using Entries = std::vector<aliquot::Entry>;

Entries to_entries(const Vector& row) {
  Entries entries;
  for (Index x = 0; x < row.size(); ++x) {
    entries.push_back({x, row[x]});
  }
  return entries;
}

}  // namespace

Rational total(const Vector& numbers) {
  return std::accumulate(numbers.begin(), numbers.end(), Rational());
}

Rational inner_product(const Vector& a, const Vector& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), Rational());
}

Vector dense(const Entries& entries, Index size) {
  Vector row(size);
  for (const auto& [alternative, amount] : entries) {
    row.at(alternative) = amount;
  }
  return row;
}

Vector values_of(const Game& game, Index group) {
  return dense(game.values(group), game.alternative_count());
}

Vector strategy_of(const Game& game, const Profile& profile, Index group) {
  return dense(profile.strategy(group), game.alternative_count());
}

Matrix strategies_of(const Game& game, const Profile& profile) {
  Matrix strategies;
  for (Index group = 0; group < game.group_count(); ++group) {
    strategies.push_back(strategy_of(game, profile, group));
  }
  return strategies;
}

Distribution sum_of_strategies(const Game& game, const Profile& profile) {
  Distribution outcome(game.alternative_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    for (const auto& [alternative, amount] : profile.strategy(group)) {
      outcome[alternative] += amount * game.count(group);
    }
  }
  return outcome;
}

Game game_of(const Matrix& values, const Vector& weights, const std::vector<std::int64_t>& counts) {
  std::vector<std::string> ids;
  ids.reserve(values.front().size());
  for (std::size_t x = 0; x < values.front().size(); ++x) {
    ids.push_back(x < 26 ? std::string(1, static_cast<char>('a' + x)) : std::to_string(x));
  }
  std::vector<aliquot::Group> agents;
  agents.reserve(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    agents.push_back({.values = to_entries(values[i]),
                      .count = counts.empty() ? 1 : counts[i],
                      .weight = weights.empty() ? 1 : weights[i]});
  }
  return {ids, agents};
}

Profile profile_of(const Game& game, const Matrix& strategies) {
  std::vector<Entries> rows;
  for (const Vector& strategy : strategies) {
    rows.push_back(to_entries(strategy));
  }
  return {game, rows};
}

}  // namespace statements
