#pragma once

#include <vector>

#include "aliquot/lp/rough_program.hpp"
#include "aliquot/lp/standard_form.hpp"

namespace aliquot::detail {

/// A first basis, as a status for each variable. The slack of an equation would have to leave
/// anyway, so a column takes its place where one fits. The basis is triangular, and its columns
/// cost nothing, so its reduced costs are those of the basis of slacks.
std::vector<Status> crash_basis(const RoughProgram& program);

}  // namespace aliquot::detail
