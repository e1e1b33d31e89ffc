#pragma once

#include <cstdint>
#include <vector>

#include "aliquot/exact/enclosure.hpp"
#include "aliquot/money/outcome.hpp"

namespace aliquot::detail::report {

/// An agent's utility beside her fair share, on a scale where both are positive. In the l1 model
/// that is 1 + utility/2: the part of the budget that is spent as her peak would have it.
struct Standing {
  Enclosure utility;
  Enclosure fair_share;

  /// A proved lower bound on utility over fair share; the ratio itself if both are exact.
  Rational least_ratio() const { return utility.lower / fair_share.upper; }
};

Standing standing_of(const Outcome& outcome, Index group);

/// Some agents of one group.
struct Sample {
  Index group;
  std::int64_t count;
};

/// The agents whose standings can be worked out in about a second: all of them, or else some at
/// even steps through the groups. The work is estimated, not timed, so the choice is repeatable.
std::vector<Sample> affordable_sample(const Outcome& outcome);

}  // namespace aliquot::detail::report
