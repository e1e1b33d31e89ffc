// What an audit counts for an agent: her utility in the linear and leontief models, and in l1 the
// overlap of the distribution with her peak. Every entry of the game must be in one of these.
#pragma once

#include <vector>

#include "checker/reading/game.hpp"
#include "checker/reading/witness.hpp"

namespace checker {

/// One of her values with the least ratio of amount to value, be its alternative full or not.
const Term& find_critical(const Entry& entry, const std::vector<Rational>& amounts);

/// The total benefit of all agents.
Fraction total_benefit(const Game& game, const std::vector<Rational>& amounts);

/// The agents' benefits from one distribution.
class Benefits {
 public:
  /// It refers to both.
  Benefits(const Game& game, const std::vector<Rational>& amounts);

  /// That of one agent of the entry.
  Fraction of(const Entry& entry) const;

 private:
  const Game& game_;
  const std::vector<Rational>& amounts_;
  Witness common_;  ///< The amounts again, so that a sum of them needs no long gcd.
};

}  // namespace checker
