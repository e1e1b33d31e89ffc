// Payoffs and best responses in the models where both are rational: linear, leontief and l1.
// Their cost depends on the alternatives that the agent values or pays for, not on the rest.
#pragma once

#include <map>
#include <vector>

#include "checker/reading/game.hpp"
#include "checker/reading/number.hpp"

namespace checker {

/// What everyone but one agent pays for each alternative. It refers to the first two.
class Others {
 public:
  Others(const Game& of, const std::vector<Rational>& distribution, const Amounts& her_strategy);
  const Rational& operator[](std::size_t alternative) const;

  /// As much of `offer` as the alternative's cap leaves her room to pay.
  Rational allowed(std::size_t alternative, const Rational& offer) const;

  const Game& game;

 private:
  const std::vector<Rational>& distribution_;
  std::map<std::size_t, Rational> where_she_pays_;
};

/// In both functions, her money and that of the others must sum to 1, or under caps to at most 1.
struct Preferences {
  /// Her utility if she plays `strategy`, up to an added term that no strategy of hers changes.
  Fraction (*payoff)(const Amounts& values, const Others& others, const Amounts& strategy);

  /// A strategy within `share` and the caps that has the greatest payoff.
  Computed (*best_response)(const Amounts& values, const Others& others, const Rational& share);
};

/// Null for the other models.
const Preferences* rational_preferences(Model model);

}  // namespace checker
