#pragma once

#include "aliquot/base/control.hpp"
#include "aliquot/lp/rough_basis.hpp"

namespace aliquot::detail {

/// The primal simplex method, from a feasible basis to an optimal one. If the program looks
/// unbounded, it returns a variable that can move for ever, and otherwise no_index. It changes
/// bounds.
Index run_primal_simplex(RoughBasis& basis, Meter& meter);

}  // namespace aliquot::detail
