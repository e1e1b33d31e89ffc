#pragma once

#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/lp/program.hpp"

namespace aliquot::detail {

enum class Status { basic, at_lower, at_upper, at_zero };

/// A status for each variable of Tableau, with as many basic as there are constraints: where a
/// simplex method in floating point came to rest. That is usually a final basis, but nothing is
/// promised. It may be infeasible or singular, and may name a bound that does not exist.
std::vector<Status> guess_basis(const LinearProgram& program, Meter& meter);

}  // namespace aliquot::detail
