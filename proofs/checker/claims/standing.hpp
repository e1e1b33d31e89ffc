// An agent's utility and her fair share, as numbers. docs/questions.md derives the formulas.
#pragma once

#include <optional>
#include <vector>

#include "checker/claims/reals.hpp"
#include "checker/reading/game.hpp"

namespace checker {

/// What bounds a fair share that has no closed form. Both have an amount for each alternative.
struct Saddle {
  std::vector<Rational> strategy;  ///< Hers: positive, and her share in all.
  std::vector<Rational> lottery;   ///< A distribution: the odds that all others pay for each.
};

/// It is so in the Cobb-Douglas model, if she values each of several alternatives and is not alone.
bool needs_saddle(const Game& game, const Entry& entry);

/// Both functions bound the number from both sides. `power` is that of g(t) = t^power.
Bounds<Fraction> bound_utility(const Game& game, const Entry& entry, const Rational& power,
                               const std::vector<Rational>& distribution, Reals& reals);

Bounds<Fraction> bound_fair_share(const Game& game, const Entry& entry, const Rational& power,
                                  const std::optional<Saddle>& saddle, Reals& reals);

}  // namespace checker
