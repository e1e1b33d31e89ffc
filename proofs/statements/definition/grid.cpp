#include "statements/definition/grid.hpp"

#include <utility>

namespace statements {

Matrix grid(std::size_t size, int steps, const Rational& amount) {
  if (size == 1 || steps == 0) {
    return {Vector(size, amount)};
  }
  Matrix points;
  for (int last = 0; last <= steps; ++last) {
    for (Vector& point : grid(size - 1, steps - last, amount * (steps - last) / steps)) {
      point.push_back(amount * last / steps);
      points.push_back(std::move(point));
    }
  }
  return points;
}

std::vector<Profile> grid_profiles(const Game& game, int steps) {
  std::vector<Matrix> choices;
  choices.reserve(game.group_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    choices.push_back(grid(game.alternative_count(), steps, game.share(group)));
  }
  return all_profiles(game, choices);
}

std::vector<Profile> all_profiles(const Game& game, const std::vector<Matrix>& choices) {
  std::vector<Matrix> all(1);
  for (const Matrix& strategies : choices) {
    for (const Matrix& start : std::exchange(all, {})) {
      for (const Vector& strategy : strategies) {
        all.emplace_back(start).push_back(strategy);
      }
    }
  }
  std::vector<Profile> profiles;
  profiles.reserve(all.size());
  for (const Matrix& strategies : all) {
    profiles.push_back(profile_of(game, strategies));
  }
  return profiles;
}

}  // namespace statements
