#include "aliquot/flow/max_flow.hpp"

#include <algorithm>
#include <utility>

namespace aliquot::detail {
namespace {

// Marks that stand in for a depth.
constexpr Index outside = no_index;
constexpr Index unreached = no_index - 1;

}  // namespace

MaxFlow::MaxFlow(const Network& network, Meter& meter)
    : network_(network),
      meter_(meter),
      suppliers_(network.choices.transposed(network.sink_count)),
      surplus_(network.sink_count),
      depth_(network.sink_count, outside),
      cursor_(network.sink_count) {
  // Few sources split their supply, so this is nearly always room enough.
  parcels_.reserve(network.choices.size() + 8 * std::size_t{network.sink_count});
  parcels_.resize(network.choices.size());
}

Region MaxFlow::balance(Region& region, const Integer& scale, std::span<const Integer> demands) {
  ++meter_.work.flows;
  for (std::size_t k = 0; k < demands.size(); ++k) {
    surplus_[region.sinks[k]] = -demands[k];
    depth_[region.sinks[k]] = unreached;
    meter_.saw_bits(demands[k].bits());
  }
  place(region, scale);
  while (label_depths(region)) {
    meter_.checkpoint("flow");
    for (const Index sink : region.sinks) {
      satisfy(sink);
    }
  }
  for (const Index source : region.sources) {
    tidy(source);
  }
  Region short_side = split_off_labelled(region);
  for (const Region* side : {&region, &short_side}) {
    for (const Index sink : side->sinks) {
      depth_[sink] = outside;
    }
  }
  return short_side;
}

/// A source that shipped to one sink stays there. The others go where the need is greatest, those
/// with little choice first.
void MaxFlow::place(const Region& region, const Integer& scale) {
  constexpr std::size_t little_choice = 2;
  for (const Index source : region.sources) {
    Parcel& head = parcels_[source];
    if (head.sink != no_index && head.next == no_index) {
      head.amount = network_.supply[source] * scale;
      surplus_[head.sink] += head.amount;
    } else if (network_.choices[source].size() <= little_choice) {
      place_greedily(source, network_.supply[source] * scale);
    } else {
      head.sink = no_index;
    }
  }
  for (const Index source : region.sources) {
    if (parcels_[source].sink == no_index) {
      place_greedily(source, network_.supply[source] * scale);
    }
  }
}

void MaxFlow::place_greedily(Index source, Integer amount) {
  Index neediest = no_index;
  for (const Index sink : network_.choices[source]) {
    if (depth_[sink] != outside && (neediest == no_index || surplus_[sink] < surplus_[neediest])) {
      neediest = sink;
    }
  }
  surplus_[neediest] += amount;
  parcels_[source] = {neediest, no_index, std::move(amount)};
}

/// Breadth-first search from the short sinks. Returns whether it reaches a surplus.
bool MaxFlow::label_depths(const Region& region) {
  queue_.clear();
  for (const Index sink : region.sinks) {
    cursor_[sink] = suppliers_.start(sink);
    depth_[sink] = unreached;
    if (surplus_[sink].sign() < 0) {
      depth_[sink] = 0;
      queue_.push_back(sink);
    }
  }
  std::size_t unlabelled = region.sinks.size() - queue_.size();
  bool reached_surplus = false;
  for (std::size_t front = 0; front < queue_.size(); ++front) {
    const Index sink = queue_[front];
    for (const Index source : suppliers_[sink]) {
      for (Index at = source; at != no_index; at = parcels_[at].next) {
        const Index other = parcels_[at].sink;
        if (depth_[other] != unreached || parcels_[at].amount.is_zero()) {
          continue;
        }
        depth_[other] = depth_[sink] + 1;
        if (surplus_[other].sign() > 0) {
          reached_surplus = true;
        } else {
          queue_.push_back(other);
        }
        if (--unlabelled == 0) {
          return reached_surplus;
        }
      }
    }
  }
  return reached_surplus;
}

/// Depth-first search for chains of pulls, until the sink has enough or none is left.
void MaxFlow::satisfy(Index short_sink) {
  chain_.clear();
  while (surplus_[short_sink].sign() < 0) {
    const Index tip = chain_.empty() ? short_sink : parcels_[chain_.back().parcel].sink;
    if (surplus_[tip].sign() > 0) {
      augment(tip);
      chain_.clear();
    } else if (!extend_chain(tip)) {
      depth_[tip] = unreached;
      if (chain_.empty()) {
        return;
      }
      chain_.pop_back();
    }
  }
}

bool MaxFlow::extend_chain(Index sink) {
  const Index next_depth = depth_[sink] + 1;
  for (std::size_t& cursor = cursor_[sink]; cursor < suppliers_.stop(sink); ++cursor) {
    const Index source = suppliers_.item(cursor);
    for (Index at = source; at != no_index; at = parcels_[at].next) {
      if (depth_[parcels_[at].sink] == next_depth && !parcels_[at].amount.is_zero()) {
        chain_.push_back({sink, source, at});
        return true;
      }
    }
  }
  return false;
}

void MaxFlow::augment(Index surplus_sink) {
  Integer& shortfall = surplus_[chain_.front().sink];
  Integer amount = std::min(-shortfall, surplus_[surplus_sink]);
  for (const Pull& pull : chain_) {
    amount = std::min(amount, parcels_[pull.parcel].amount);
  }
  for (const Pull& pull : chain_) {
    parcels_[pull.parcel].amount -= amount;
  }
  for (const Pull& pull : chain_) {
    ship(pull.source, pull.sink, amount);
  }
  shortfall += amount;
  surplus_[surplus_sink] -= amount;
}

/// Adds to the source's parcel for that sink, or else reuses an empty one, or else makes one.
void MaxFlow::ship(Index source, Index sink, const Integer& amount) {
  Index chosen = no_index;
  for (Index at = source; at != no_index; at = parcels_[at].next) {
    if (parcels_[at].sink == sink) {
      chosen = at;
      break;
    }
    if (parcels_[at].amount.is_zero()) {
      chosen = at;
    }
  }
  if (chosen == no_index) {
    chosen = size_of(parcels_);
    parcels_.push_back({sink, parcels_[source].next, 0});
    parcels_[source].next = chosen;
  }
  parcels_[chosen].sink = sink;
  parcels_[chosen].amount += amount;
}

/// Unlinks the source's empty parcels.
void MaxFlow::tidy(Index source) {
  for (Index at = source; parcels_[at].next != no_index;) {
    Parcel& next = parcels_[parcels_[at].next];
    if (parcels_[at].amount.is_zero()) {
      parcels_[at] = std::move(next);
    } else if (next.amount.is_zero()) {
      parcels_[at].next = next.next;
    } else {
      at = parcels_[at].next;
    }
  }
}

Region MaxFlow::split_off_labelled(Region& region) const {
  Region labelled;
  const auto moves = [&](Index item, Index sink, std::vector<Index>& destination) {
    if (depth_[sink] != unreached) {
      destination.push_back(item);
    }
    return depth_[sink] != unreached;
  };
  std::erase_if(region.sinks, [&](Index sink) { return moves(sink, sink, labelled.sinks); });
  if (!labelled.sinks.empty()) {
    std::erase_if(region.sources, [&](Index source) {
      return moves(source, parcels_[source].sink, labelled.sources);
    });
  }
  return labelled;
}

Shipments MaxFlow::shipments() const {
  Shipments result;
  result.sinks.reserve(network_.choices.size(), parcels_.size());
  result.amounts.reserve(parcels_.size());
  std::vector<const Parcel*> sorted;
  for (Index source = 0; source < network_.choices.size(); ++source) {
    sorted.clear();
    for (Index at = source; at != no_index; at = parcels_[at].next) {
      sorted.push_back(&parcels_[at]);
    }
    if (sorted.size() > 1) {
      std::ranges::sort(sorted, {}, &Parcel::sink);
    }
    for (const Parcel* parcel : sorted) {
      result.sinks.push(parcel->sink);
      result.amounts.push_back(parcel->amount);
    }
    result.sinks.close();
  }
  return result;
}

}  // namespace aliquot::detail
