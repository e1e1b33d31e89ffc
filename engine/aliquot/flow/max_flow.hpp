#pragma once

#include <span>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/flow/network.hpp"

namespace aliquot::detail {

/// A part of a network. A source belongs to it if and only if it ships to its sinks.
struct Region {
  std::vector<Index> sources;
  std::vector<Index> sinks;
};

/// Maximum flow for networks with many sources and few sinks.
///
/// Every source ships its whole supply at all times, so that a sink may receive too much or too
/// little. A sink that is short pulls from another whenever a source that ships to the other could
/// ship to it instead. This is Dinic's algorithm on the sinks alone: each phase blocks all shortest
/// chains of pulls, so there are fewer phases than sinks. The search starts from the short sinks
/// because those are the ones that few sources can reach.
class MaxFlow {
 public:
  MaxFlow(const Network& network, Meter& meter);

  /// Ships `scale` times the supply of the region's sources so as to meet `demands`, which follow
  /// the order of its sinks and have the same total. Earlier shipments serve as the start.
  ///
  /// Returns an empty region on success. Otherwise moves the short side of a minimum cut out of
  /// `region` and returns it: sinks whose demands exceed the supply of all the region's sources
  /// that can reach them, and those sources.
  Region balance(Region& region, const Integer& scale, std::span<const Integer> demands);

  Shipments shipments() const;

 private:
  /// A node of a source's linked list. Node i heads that of source i, and has a positive amount
  /// between calls.
  struct Parcel {
    Index sink = no_index;
    Index next = no_index;
    Integer amount;
  };

  /// `sink` takes over from a parcel of `source`.
  struct Pull {
    Index sink;
    Index source;
    Index parcel;
  };

  void place(const Region& region, const Integer& scale);
  void place_greedily(Index source, Integer amount);
  bool label_depths(const Region& region);
  void satisfy(Index short_sink);
  bool extend_chain(Index sink);
  void augment(Index surplus_sink);
  void ship(Index source, Index sink, const Integer& amount);
  void tidy(Index source);
  Region split_off_labelled(Region& region) const;

  Network network_;
  Meter& meter_;
  Lists suppliers_;
  std::vector<Parcel> parcels_;
  std::vector<Integer> surplus_;     ///< Received less demanded.
  std::vector<Index> depth_;         ///< The number of pulls from a short sink, or a mark.
  std::vector<std::size_t> cursor_;  ///< The next supplier to try in this phase.
  std::vector<Index> queue_;
  std::vector<Pull> chain_;
};

}  // namespace aliquot::detail
