// What a certificate is about.
#pragma once

#include <optional>
#include <string>

#include "checker/reading/game.hpp"
#include "checker/reading/json.hpp"

namespace checker {

/// Rejects the certificate unless its game is the `given` one, if any. Returns the words for the
/// game that end a verdict: its model, its size, and whether it was compared. With a `factor`, the
/// certificate's game must be the given one with a budget that many times as large.
std::string establish_subject(const Game& game, std::optional<Json> given,
                              const Rational& factor = Rational(1));

}  // namespace checker
