#pragma once

// A slow twin for caps, mixed games and every model, which knows only the utilities.

#include "support/games.hpp"

namespace support {

/// Whether the profile is valid, and no agent gains by another strategy within the caps.
bool is_stable(const aliquot::Game& game, aliquot::Model model, const aliquot::Profile& profile);

/// The most that can be spent on valued alternatives, if all shares are multiplied by `factor`.
Rational greatest_spending(const aliquot::Game& game, const Rational& factor);

/// The same game, in which each group has one of these models, at random.
aliquot::Game with_models(Random& random, const aliquot::Game& game,
                          const std::vector<aliquot::Model>& models);

/// Among them are caps of 0, caps that agents' shares or the uncapped amounts meet exactly, and
/// caps so low that all is full.
aliquot::Caps random_caps(Random& random, const aliquot::Game& game);

}  // namespace support
