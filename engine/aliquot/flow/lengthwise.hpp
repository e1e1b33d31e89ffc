#pragma once

#include <optional>
#include <vector>

#include "aliquot/flow/levels.hpp"

namespace aliquot::detail {

/// A long, thin network, numbered by a breadth-first search from one end (the order of Cuthill and
/// McKee). Placing sources in that order leaves little for flows to mend, and what lies together in
/// the network lies together in memory.
class Lengthwise {
 public:
  /// Nothing unless the network is long and thin.
  static std::optional<Lengthwise> of(const Network& original);

  Network network() const { return {choices_, supply_, size_of(sinks_)}; }
  Index original_sink(Index sink) const { return sinks_[sink]; }

  /// The same levels, in the original's numbers.
  Levels restored(Levels levels) const;

 private:
  std::vector<Index> sinks_;    ///< The original number of each.
  std::vector<Index> sources_;  ///< Likewise.
  Lists choices_;
  std::vector<Integer> supply_;
};

}  // namespace aliquot::detail
