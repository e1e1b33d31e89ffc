#pragma once

#include <span>

#include "aliquot/flow/levels.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// Turns a flow of the game's money into a profile. `source_of` gives the source that stands for
/// each group; if it is empty, each group is a source of its own.
///
/// The groups of a source take its shipments one after another, not each a part of all. So nearly
/// everyone pays for one alternative, and few payments are long fractions.
Profile pay_out(const Game& game, Levels flow, std::span<const Index> source_of = {});

}  // namespace aliquot::detail
