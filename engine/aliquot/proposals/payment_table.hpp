#pragma once

// A distribution or a profile as CSV. A long table has the columns "alternative" and "share", as
// our own output does, and for a profile "agent". A wide one has a column for each alternative.

#include <vector>

#include "aliquot/game/game.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot::detail {

std::vector<Entry> read_distribution_table(const Source& source, const Game& game,
                                           const Limits& limits);

/// A strategy for each group.
std::vector<std::vector<Entry>> read_profile_table(const Source& source, const Game& game,
                                                   const Limits& limits);

}  // namespace aliquot::detail
