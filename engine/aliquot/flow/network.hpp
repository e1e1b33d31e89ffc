#pragma once

#include <vector>

#include "aliquot/base/lists.hpp"
#include "aliquot/exact/integer.hpp"

namespace aliquot::detail {

/// A bipartite network. Each source has a positive supply, and may ship any amount to each of its
/// choices, a list of sinks that is not empty.
struct Network {
  const Lists& choices;
  const std::vector<Integer>& supply;
  Index sink_count;
};

/// For each source, the sinks that it ships to in increasing order, and the positive amounts.
struct Shipments {
  Lists sinks;
  std::vector<Integer> amounts;  ///< By position in `sinks`.
};

}  // namespace aliquot::detail
