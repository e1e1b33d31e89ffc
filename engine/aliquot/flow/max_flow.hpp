#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/flow/network.hpp"
#include "aliquot/flow/suppliers.hpp"

namespace aliquot::detail {

/// A part of a network. A source belongs to it if and only if it ships to its sinks.
struct Region {
  std::vector<Index> sources;
  std::vector<Index> sinks;
  Integer supply;             ///< Of its sources.
  std::size_t strangers = 0;  ///< Sources that have left it, and are still listed as suppliers.
};

/// Maximum flow for networks with many sources and few sinks.
///
/// Every source ships its whole supply at all times, so that a sink may receive too much or too
/// little. A sink that is short pulls from another whenever a source that ships to the other could
/// ship to it instead. This is Dinic's algorithm on the sinks alone: each phase blocks all shortest
/// chains of pulls, so there are fewer phases than sinks. The search starts from the short sinks
/// because those are the ones that few sources can reach.
///
/// Where chains are long or phases many, two sweeps take the place of a phase: one gathers the
/// surpluses at the short sinks, and one the shortfalls at the sinks with a surplus. No bound is
/// proved for sweeps, so after as many pairs as there are sinks, phases finish the work.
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
  // Marks that stand in for a depth.
  static constexpr Index outside = no_index;
  static constexpr Index unreached = no_index - 1;

  /// The rough surplus of a sink that is outside.
  static constexpr std::int64_t no_need = std::numeric_limits<std::int64_t>::max();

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
  void place_by_need(const Region& region, std::span<const Index> sources, const Integer& scale);
  void place_at(Index source, Index sink, const Integer& scale);
  void maximise(const Region& region);
  void block_chains(const Region& region);
  template <typename Predicate>
  bool can_be_pulled(Index sink, Predicate may_pull) const;
  void forget_strangers(Region& region);
  bool can_label_more(const Region& region) const;
  bool label_depths(const Region& region);
  void satisfy(Index short_sink);
  bool extend_chain(Index sink);
  Index find_parcel(Index sink, Index& cursor, Index depth) const;
  void augment(Index surplus_sink);
  void ship(Index source, Index sink, const Integer& amount);
  void tidy(Index source);
  Region split_off_labelled(Region& region) const;

  class Frontier;
  void sweep(const Region& region, int roots);
  void reach_givers(Index sink, Frontier& frontier) const;
  void reach_takers(Index sink, Frontier& frontier) const;
  void gather_surpluses(Index sink);
  void pass_on_shortfall(Index sink);
  void pull_up_to(const Pull& pull, const Integer& most);

  Network network_;
  Meter& meter_;
  Suppliers suppliers_;
  std::vector<Parcel> parcels_;
  std::vector<Integer> surplus_;  ///< Received less demanded.
  std::vector<Index> depth_;      ///< The pulls from a short sink, a sweep's rank, or a mark.
  std::vector<Index> cursor_;     ///< The next supplier to try in this phase.
  std::vector<std::int64_t> rough_surplus_;  ///< Its leading bits, while sources are placed.
  std::vector<Index> split_;                 ///< The sources that have been split in this call.
  std::size_t givers_ = 0;                   ///< The labelled sinks that still have a surplus.
  std::vector<Integer> room_;                ///< For the Frontier of a sweep.
  std::vector<Index> queue_;
  std::vector<Pull> chain_;
};

}  // namespace aliquot::detail
