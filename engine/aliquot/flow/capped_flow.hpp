#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/flow/network.hpp"

namespace aliquot::detail {

/// Maximum flow where a source may ship only so much to any one sink, and demands grow in stages.
/// What a sink has received it keeps, so the earlier stages take precedence.
///
/// This is Dinic's algorithm, from the sinks that are short. A chain takes more from a source,
/// which then ships less to another sink, which takes more from another source, and so on up to a
/// source with supply to spare. Each phase blocks all shortest chains, and a chain visits no sink
/// twice, so there are no more phases than sinks.
class CappedFlow {
 public:
  /// `caps` has a bound for each source. Nothing is demanded or shipped at first.
  CappedFlow(const Network& network, std::span<const Integer> caps, Meter& meter);

  void raise_demand(Index sink, const Integer& more) { shortfall_[sink] += more; }

  /// Meets as much of the demands as can be met. Returns whether that is all.
  bool fill();

  /// By position in the network's choices.
  const std::vector<Integer>& shipped() const { return shipped_; }

 private:
  /// Where a source or a sink stands in this phase.
  struct Label {
    Index depth = no_index;  ///< The length of a shortest chain to it; none at a dead end.
    std::size_t cursor = 0;  ///< The next edge to try.
  };

  bool has_room(Index edge) const { return shipped_[edge] < caps_[source_of_[edge]]; }
  bool label_depths();
  void satisfy(Index short_sink);
  bool extend_from_sink(Index sink);
  bool extend_from_source(Index source);
  void augment(Integer& shortfall, Integer& spare);

  const Lists& choices_;
  std::span<const Integer> caps_;
  Meter& meter_;
  std::vector<Index> source_of_;  ///< For each edge, which is a position in `choices_`.
  Lists edges_into_;              ///< For each sink.
  std::vector<Integer> shipped_;
  std::vector<Integer> spare_;
  std::vector<Integer> shortfall_;
  std::vector<Label> sources_;
  std::vector<Label> sinks_;
  std::vector<Index> chain_;  ///< Edges that are to carry more and less, by turns.
};

}  // namespace aliquot::detail
