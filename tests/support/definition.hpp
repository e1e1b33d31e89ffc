#pragma once

// The slow twin of the solvers, which aliquot-reproduce uses too.

#include "statements/definition/definition.hpp"
#include "statements/definition/grid.hpp"
#include "support/games.hpp"

namespace support {

using statements::grid;
using statements::grid_profiles;
using statements::is_equilibrium_by_definition;
using statements::sum_of_strategies;
using statements::utility_by_definition;

}  // namespace support
