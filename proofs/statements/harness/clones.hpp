#pragma once

#include "statements/definition/dense.hpp"

namespace statements {

/// D, the least common denominator of the shares.
aliquot::Integer share_denominator(const Game& game);

/// cloned_game(), once it is seen to meet Definition 8.1. The game's groups are single agents.
Game checked_clones(const Game& game);

/// The profile of Lemma 8.2: each agent plays the sum of her clones' strategies.
Profile merged_profile(const Game& game, const Game& clones, const Profile& profile);

}  // namespace statements
