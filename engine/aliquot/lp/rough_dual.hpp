#pragma once

#include "aliquot/base/control.hpp"
#include "aliquot/lp/rough_basis.hpp"

namespace aliquot::detail {

/// The dual simplex method, which ends at a feasible basis. If the program looks infeasible, it
/// returns a basic variable that cannot reach its bounds, and otherwise no_index. It changes costs.
Index run_dual_simplex(RoughBasis& basis, Meter& meter);

}  // namespace aliquot::detail
