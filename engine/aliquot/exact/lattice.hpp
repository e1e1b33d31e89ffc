#pragma once

#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/exact/integer.hpp"

namespace aliquot::detail {

using IntegerMatrix = std::vector<std::vector<Integer>>;

/// Replaces independent rows by an LLL-reduced basis of their lattice. With `guess`, FLINT lets
/// floating point propose the row operations, which is much faster; they are still made exactly.
void reduce_lattice(IntegerMatrix& rows, bool guess, Meter& meter);

}  // namespace aliquot::detail
