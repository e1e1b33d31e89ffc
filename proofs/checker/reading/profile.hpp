// Strategy profiles and the distributions that they add up to.
#pragma once

#include <vector>

#include "checker/reading/game.hpp"
#include "checker/reading/json.hpp"
#include "checker/reading/number.hpp"

namespace checker {

/// Element k is the strategy of each one agent of `game.entries[k]`.
using Profile = std::vector<Amounts>;

Profile read_profile(Json json, const Game& game);

/// Rejects a strategy with a negative payment, or that is not exactly the share of entry k's
/// agents.
void require_strategy(const Amounts& strategy, const Game& game, std::size_t k);

/// With the zeros written out.
std::vector<Rational> spread(const Amounts& amounts, const Game& game);

bool is_distribution(const std::vector<Rational>& amounts);

/// The money on each alternative. Rejects a profile in which an agent pays a negative amount or
/// does not spend exactly her share; so the result is nonnegative and sums to 1.
std::vector<Rational> add_up(const Profile& profile, const Game& game);

}  // namespace checker
