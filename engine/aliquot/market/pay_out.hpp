#pragma once

#include <span>
#include <vector>

#include "aliquot/base/distinct_lists.hpp"
#include "aliquot/flow/levels.hpp"
#include "aliquot/game/profile_builder.hpp"

namespace aliquot::detail {

/// Turns a flow of the game's money into strategies. What goes to a sink past the alternatives is
/// kept.
///
/// The groups of a source take its shipments one after another, not each a part of all. So nearly
/// everyone pays for one alternative, and few payments are long fractions.
class Cashier {
 public:
  /// `paid_parts` says for each level how much of a shipment is paid. If it is empty, all is.
  Cashier(const Game& game, ProfileBuilder& builder, Levels flow,
          std::vector<Rational> paid_parts = {});

  /// Adds the strategy of the builder's next group, whose money is in that source.
  void add_strategy(Index group, Index source) {
    const Lists& sinks = flow_.shipments.sinks;
    const std::size_t at = sinks.start(source) + used_up_[source];
    if (at + 1 < sinks.stop(source)) {
      add_from_several(group, source, at);
    } else if (paid_parts_.empty() && sinks.item(at) < game_.alternative_count()) {
      builder_.add_pure_strategy(sinks.item(at));  // As for nearly all, so it is inline.
    } else {
      add_pure_strategy(group, sinks.item(at));
    }
  }

 private:
  void add_from_several(Index group, Index source, std::size_t at);
  void add_pure_strategy(Index group, Index sink);

  const Game& game_;
  ProfileBuilder& builder_;
  Levels flow_;
  std::vector<Rational> paid_parts_;
  std::vector<Index> used_up_;  ///< How many of each source's shipments are.
  DistinctLists part_shares_;   ///< Pairs of a weight and a level, so as to multiply once for each.
  std::vector<Index> part_share_ids_;
};

/// The whole profile. `source_of` gives the source that stands for each group; if it is empty, each
/// group is a source of its own.
Profile pay_out(const Game& game, Levels flow, std::span<const Index> source_of = {});

}  // namespace aliquot::detail
