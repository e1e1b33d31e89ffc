#pragma once

#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// For each group, the alternatives that it values most. By Proposition 4.1, a profile is an
/// equilibrium exactly when agents pay only for these.
Lists top_alternatives(const Game& game);

/// The equilibrium in which each agent splits her share equally over her top alternatives. For the
/// greatest sum of utilities, she keeps to those of them that all agents together value most: that
/// sum is linear in each agent's payments.
Profile linear_equilibrium(const Game& game, bool greatest_welfare);

}  // namespace aliquot::detail
