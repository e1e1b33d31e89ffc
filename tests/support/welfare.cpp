#include "support/welfare.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <set>

namespace support {

using aliquot::Distribution;
using aliquot::Game;
using aliquot::Index;
using aliquot::Model;

namespace {

/// Three coefficients, and a constant.
using Affine = std::array<Rational, 4>;

/// Her benefit is the least of these.
std::vector<Affine> linear_pieces(const Game& game, Model model, Index group) {
  const std::vector<Rational> values = statements::values_of(game, group);
  std::vector<Affine> pieces;
  if (model == Model::linear) {
    pieces.push_back({values[0], values[1], values[2], 0});
  }
  for (Index x = 0; model == Model::leontief && x < 3; ++x) {
    if (!values[x].is_zero()) {
      pieces.emplace_back().at(x) = 1 / values[x];
    }
  }
  for (unsigned below = 0; model == Model::l1 && below < 8; ++below) {
    Affine& piece = pieces.emplace_back();
    for (Index x = 0; x < 3; ++x) {
      const bool is_below = (below >> x & 1U) != 0;
      piece.at(is_below ? x : 3) += is_below ? 1 : values[x] / statements::total(values);
    }
  }
  return pieces;
}

/// The planes where a bound, a kink or a floor is met.
std::set<Affine> walls_of(const Game& game, Model model, const std::vector<Rational>& floors) {
  std::set<Affine> walls;
  const auto add_level = [&](Index x, const Rational& amount) {
    Affine wall{0, 0, 0, -amount};
    wall.at(x) = 1;
    walls.insert(wall);
  };
  for (Index group = 0; group < game.group_count(); ++group) {
    const std::vector<Rational> v = statements::values_of(game, group);
    for (Index x = 0; x < 3; ++x) {
      add_level(x, 0);
      add_level(x, game.cap(x) != nullptr ? *game.cap(x) : 1);
      add_level(x, v[x] / statements::total(v));
    }
    walls.insert({{v[1], -v[0], 0, 0}, {v[2], 0, -v[0], 0}, {0, v[2], -v[1], 0}});
    for (Affine piece : linear_pieces(game, game.model(group, model), group)) {
      piece[3] -= floors[group];
      walls.insert(piece);
    }
  }
  return walls;
}

/// Where two walls meet among the distributions that spend so much, if that is one point.
std::optional<Distribution> corner_of(const Affine& p, const Affine& r, const Rational& spent) {
  const Rational determinant = (p[0] - p[2]) * (r[1] - r[2]) - (p[1] - p[2]) * (r[0] - r[2]);
  if (determinant.is_zero()) {
    return std::nullopt;
  }
  const Rational p_rest = -p[3] - p[2] * spent;
  const Rational r_rest = -r[3] - r[2] * spent;
  const Rational a = (p_rest * (r[1] - r[2]) - (p[1] - p[2]) * r_rest) / determinant;
  const Rational b = ((p[0] - p[2]) * r_rest - p_rest * (r[0] - r[2])) / determinant;
  return Distribution{a, b, spent - a - b};
}

}  // namespace

std::vector<Rational> benefits_at(const Game& game, Model model, const Distribution& distribution) {
  std::vector<Rational> benefits;
  for (Index group = 0; group < game.group_count(); ++group) {
    std::vector<Rational> values;
    for (const Affine& piece : linear_pieces(game, game.model(group, model), group)) {
      values.push_back(piece[0] * distribution[0] + piece[1] * distribution[1] +
                       piece[2] * distribution[2] + piece[3]);
    }
    benefits.push_back(std::ranges::min(values));
  }
  return benefits;
}

Rational welfare_at(const Game& game, Model model, const Distribution& distribution) {
  Rational welfare;
  Index group = 0;
  for (const Rational& benefit : benefits_at(game, model, distribution)) {
    welfare += benefit * game.count(group++);
  }
  return welfare;
}

/// Money harms nobody, so some optimum spends all that fits, and lies where two walls meet.
Rational greatest_welfare_above(const Game& game, Model model,
                                const std::vector<Rational>& floors) {
  Distribution most;
  for (Index x = 0; x < 3; ++x) {
    most.push_back(game.cap(x) != nullptr ? *game.cap(x) : 1);
  }
  const Rational spent = std::min(statements::total(most), Rational(1));
  const std::set<Affine> walls = walls_of(game, model, floors);
  std::set<Distribution> corners;
  for (auto wall = walls.begin(); wall != walls.end(); ++wall) {
    for (auto other = walls.begin(); other != wall; ++other) {
      const std::optional<Distribution> corner = corner_of(*wall, *other, spent);
      if (corner && std::ranges::min(*corner) >= 0 &&
          std::ranges::equal(*corner, most, std::less_equal())) {
        corners.insert(*corner);
      }
    }
  }
  Rational greatest = -1;
  for (const Distribution& corner : corners) {
    if (std::ranges::equal(benefits_at(game, model, corner), floors, std::greater_equal())) {
      greatest = std::max(greatest, welfare_at(game, model, corner));
    }
  }
  return greatest;
}

}  // namespace support
