// Whether one agent can do better, in any model. docs/certificates.md proves each test.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/reading/game.hpp"
#include "checker/reading/number.hpp"

namespace checker {

/// Whether `strategy` is not a best response for one agent of `entry`. It must be her part of a
/// valid profile that adds up to `distribution`.
bool can_gain(const Game& game, const Entry& entry, const Amounts& strategy,
              const std::vector<Rational>& distribution);

/// If she can gain, how ("would gain by ...").
std::optional<std::string> find_deviation(const Game& game, const Entry& entry,
                                          const Amounts& strategy,
                                          const std::vector<Rational>& distribution);

}  // namespace checker
