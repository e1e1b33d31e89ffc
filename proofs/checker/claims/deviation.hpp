// Whether one agent can do better, in any model. docs/certificates.md proves each test.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/reading/game.hpp"
#include "checker/reading/number.hpp"

namespace checker {

/// How one agent of `entry` would gain ("would gain by ..."), or nothing if `strategy` is a best
/// response. It must be her part of a valid profile that adds up to `distribution`.
std::optional<std::string> find_deviation(const Game& game, const Entry& entry,
                                          const Amounts& strategy,
                                          const std::vector<Rational>& distribution);

}  // namespace checker
