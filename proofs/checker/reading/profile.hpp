// Strategy profiles and the distributions that they add up to.
#pragma once

#include <string>
#include <vector>

#include "checker/reading/game.hpp"
#include "checker/reading/json.hpp"
#include "checker/reading/number.hpp"

namespace checker {

/// Element k is the strategy of each one agent of `game.entries[k]`.
using Profile = std::vector<Amounts>;

/// The elements of an array that must have one `noun` for each entry.
Json::Children one_per_entry(Json json, const Game& game, const std::string& noun);

Profile read_profile(Json json, const Game& game);

/// Rejects a strategy with a negative payment, or that is not exactly the share of entry k's
/// agents. Under caps it may be less.
void require_strategy(const Amounts& strategy, const Game& game, std::size_t k);

/// Whether a valid strategy leaves her money.
bool keeps_money(const Amounts& strategy, const Game& game, const Entry& entry);

/// Rejects an amount above its cap.
void require_within_cap(const Game& game, std::size_t x, const Rational& amount);

/// With the zeros written out.
std::vector<Rational> spread(const Amounts& amounts, const Game& game);

bool is_distribution(const std::vector<Rational>& amounts);

/// Rejects unless the amounts are nonnegative and sum to 1, or under caps keep to those and sum to
/// at most 1. Returns what is not spent.
Rational require_outcome(const Game& game, const std::vector<Rational>& amounts);

Rational total(const std::vector<Rational>& amounts);

/// The money on each alternative. Rejects a profile in which an agent pays a negative amount or
/// does not spend exactly her share; so the result is nonnegative and sums to 1. Under caps she
/// may spend less, and no amount may pass its cap.
std::vector<Rational> add_up(const Profile& profile, const Game& game);

}  // namespace checker
