// Strategy profiles and the distributions that they add up to.
#pragma once

#include <vector>

#include "checker/game.hpp"
#include "checker/json.hpp"
#include "checker/number.hpp"

namespace checker {

/// Element k is the strategy of each one agent of `game.entries[k]`.
using Profile = std::vector<Amounts>;

Profile read_profile(Json json, const Game& game);

/// The money on each alternative. Rejects a profile in which an agent pays a negative amount or
/// does not spend exactly her share; so the result is nonnegative and sums to 1.
std::vector<Rational> add_up(const Profile& profile, const Game& game);

}  // namespace checker
