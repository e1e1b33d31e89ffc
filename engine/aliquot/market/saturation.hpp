#pragma once

#include <vector>

#include "aliquot/flow/levels.hpp"
#include "aliquot/game/game.hpp"

namespace aliquot::detail {

/// Where money cannot be spent under caps.
///
/// The groups that value only capped alternatives ship all their money, in levels with the caps as
/// demands. A level that is offered its caps or more is *saturated*: its groups value nothing in a
/// lower level, so all that they value is full, and each keeps the same part of her money. Any set
/// of other groups holds less than the caps of what else it values.
///
/// Raising all shares by a factor changes no level. So the same levels give the spending as a
/// piecewise linear function of the factor.
struct Saturation {
  /// With `spend_all`, the factor is the least at which the budget is spent, or all that is valued
  /// is full. Otherwise it is 1.
  Saturation(const Game& game, bool spend_all, Meter& meter);

  Rational factor = 1;
  std::vector<bool> is_saturated;  ///< For each alternative. One with a cap of 0 is.

  Levels flow;
  std::vector<Index> source_of;      ///< For each group, or no_index.
  std::vector<Rational> paid_parts;  ///< For each level: how much of its money it takes.
};

}  // namespace aliquot::detail
