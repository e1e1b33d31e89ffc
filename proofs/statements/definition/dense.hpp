#pragma once

// Games and profiles as plain matrices, with a row for each group.

#include <vector>

#include "aliquot/game/model.hpp"
#include "aliquot/game/profile.hpp"

namespace statements {

using aliquot::Distribution;
using aliquot::Game;
using aliquot::Index;
using aliquot::Model;
using aliquot::Profile;
using aliquot::Rational;

using Vector = std::vector<Rational>;
using Matrix = std::vector<Vector>;

Rational total(const Vector& numbers);
Rational inner_product(const Vector& a, const Vector& b);

Vector dense(const std::vector<aliquot::Entry>& entries, Index size);
Vector values_of(const Game& game, Index group);
Vector strategy_of(const Game& game, const Profile& profile, Index group);
Matrix strategies_of(const Game& game, const Profile& profile);

/// The sum of all agents' strategies, added up the plain way.
Distribution sum_of_strategies(const Game& game, const Profile& profile);

/// A group for each row, on the alternatives a, b, c, ... Weights and counts are 1 by default.
Game game_of(const Matrix& values, const Vector& weights = {},
             const std::vector<std::int64_t>& counts = {});
Profile profile_of(const Game& game, const Matrix& strategies);

}  // namespace statements
