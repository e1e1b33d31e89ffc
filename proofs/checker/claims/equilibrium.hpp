// What an equilibrium is, and what more can be proved of one on request.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/reading/profile.hpp"

namespace checker {

/// Rejects if an agent can gain. The profile must be valid, and add up to the distribution.
void require_best_responses(const Game& game, const Profile& profile,
                            const std::vector<Rational>& distribution);

/// Rejects unless the profile adds up to the distribution and is a Nash equilibrium.
void require_equilibrium(const Game& game, const Profile& profile,
                         const std::vector<Rational>& distribution);

/// For each alternative, or nothing for an infinite one.
using Prices = std::vector<std::optional<Rational>>;

/// An alternative that is not listed has its amount as its price.
Prices read_prices(Json json, const Game& game, const std::vector<Rational>& distribution);

/// The key "prices", for a valid profile with this distribution. Returns what was proved.
std::string prove_prices(const Prices& prices, const Game& game, const Profile& profile,
                         const std::vector<Rational>& distribution);

/// The key "factor". Returns what was proved.
std::string prove_all_spent(const Rational& factor, const Game& game,
                            const std::vector<Rational>& distribution);

enum class Extreme { least, greatest };

/// Rejects unless an equilibrium's distribution has the least, or the greatest, welfare of any
/// equilibrium, which it returns. The game must be linear, and have no caps.
Rational require_extreme_welfare(Extreme extreme, const Game& game,
                                 const std::vector<Rational>& distribution);

/// --welfare, for a distribution that is known to be an equilibrium's. Returns what was proved.
std::string prove_greatest_welfare(const Game& game, const std::vector<Rational>& distribution);

/// What `aliquot solve --format json` prints for a game with a budget.
struct Payout {
  std::string_view model;
  std::vector<Rational> shares;
  std::vector<Rational> amounts;
  Rational budget;  ///< The sum that is divided.
  Rational unit;    ///< Positive.
  Rational left_over;
  Rational unspent;  ///< Under caps, as a part of the budget and in money.
  Rational unspent_amount;
};

Payout read_payout(Json json, const Game& game);

/// --amounts. Returns what was proved.
std::string prove_rounding(const Payout& payout, const Game& game,
                           const std::vector<Rational>& distribution, const Rational& factor);

}  // namespace checker
