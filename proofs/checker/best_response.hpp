// Utilities and best responses in the models where both are rational: linear, leontief and l1.
// Everything takes time in the number of alternatives that the agent values or pays for.
#pragma once

#include <vector>

#include "checker/game.hpp"
#include "checker/number.hpp"

namespace checker {

/// The money on the alternatives that one agent values: element i belongs to her `values[i]`. In
/// every model, that is all her utility depends on.
using Funding = std::vector<Rational>;

/// Her view of `distribution`, which has an element for each alternative of the game.
Funding funding_of(const Amounts& values, const std::vector<Rational>& distribution);

/// What the others pay: `funding` less her own `strategy`.
Funding without(Funding funding, const Amounts& values, const Amounts& strategy);

struct Preferences {
  /// Her utility, where `funding` is her view of a distribution that sums to 1.
  Rational (*utility)(const Amounts& values, const Funding& funding);

  /// The funding once she adds her `share` to that of the `others` in a best way.
  Funding (*best_response)(const Amounts& values, Funding others, const Rational& share);
};

extern const Preferences linear_preferences;
extern const Preferences leontief_preferences;
extern const Preferences l1_preferences;

}  // namespace checker
