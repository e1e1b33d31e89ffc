#pragma once

#include <vector>

#include "aliquot/base/index.hpp"
#include "aliquot/exact/rational.hpp"

namespace aliquot::detail {

struct Nonzero {
  Index index;
  Rational value;
};

/// In any order, with each index at most once.
using SparseVector = std::vector<Nonzero>;

}  // namespace aliquot::detail
