#pragma once

#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// For each group, the alternatives that it values most. By Proposition 4.1, a profile is an
/// equilibrium exactly when agents pay only for these.
Lists top_alternatives(const Game& game);

enum class Welfare { any, greatest, least };

/// The equilibrium in which each agent splits her share equally over her top alternatives. For the
/// greatest or least sum of utilities, she keeps to those of them that all agents together value
/// most or least: that sum is linear in each agent's payments.
///
/// Under caps the groups pay in their order. Each splits its money equally over its top
/// alternatives among those that are not full, and what does not fit again. What is full stays so.
Profile linear_equilibrium(const Game& game, Welfare welfare);

}  // namespace aliquot::detail
