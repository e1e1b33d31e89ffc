// What an equilibrium is, and what more can be proved of one on request.
#pragma once

#include <string>
#include <vector>

#include "checker/reading/profile.hpp"

namespace checker {

/// Rejects unless the profile adds up to the distribution and is a Nash equilibrium.
void require_equilibrium(const Game& game, const Profile& profile,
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
};

Payout read_payout(Json json, const Game& game);

/// --amounts. Returns what was proved.
std::string prove_rounding(const Payout& payout, const Game& game,
                           const std::vector<Rational>& distribution);

}  // namespace checker
