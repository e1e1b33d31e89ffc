#pragma once

#include <vector>

#include "aliquot/models/solve.hpp"
#include "cli/command.hpp"

namespace aliquot::cli {

/// The options that say which equilibrium to choose.
std::vector<Option> choice_options();

/// Those that say how to solve, and then these.
std::vector<Option> solver_options();

SolveOptions solve_options_from(const Arguments& arguments, const Game& game);

}  // namespace aliquot::cli
