#pragma once

#include "aliquot/welfare/relaxation.hpp"

namespace aliquot::detail {

/// A term of two pieces costs no row, so all relaxations know both. For l1 agents, whose terms
/// have no more, the simplex method then does the water filling in one go.
inline bool is_known_whole(const Benefits& benefits, Index term) {
  return benefits.pieces.columns[term].size() <= 2;
}

/// Any relaxation would do to start from. This one is often the last as well.
Relaxation first_relaxation(const Benefits& benefits, const Valuation* floors, Meter& meter);

}  // namespace aliquot::detail
