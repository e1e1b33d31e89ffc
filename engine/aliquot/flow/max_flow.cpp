#include "aliquot/flow/max_flow.hpp"

#include <algorithm>
#include <utility>

namespace aliquot::detail {
namespace {

// Up to these, a phase does better than sweeps.
constexpr std::size_t few_phases = 32;
constexpr Index short_chain = 48;

constexpr std::size_t patience = 3;  // What a search spends, over the cost of asking if it may end.

}  // namespace

MaxFlow::MaxFlow(const Network& network, Meter& meter)
    : network_(network),
      meter_(meter),
      suppliers_(network),
      surplus_(network.sink_count),
      depth_(network.sink_count, outside),
      cursor_(network.sink_count),
      rough_surplus_(network.sink_count, no_need) {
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
  forget_strangers(region);
  maximise(region);
  for (const Index source : split_) {
    tidy(source);
  }
  split_.clear();
  Region short_side = split_off_labelled(region);
  for (const Region* side : {&region, &short_side}) {
    for (const Index sink : side->sinks) {
      depth_[sink] = outside;
    }
  }
  return short_side;
}

/// A source that has left the region never ships to it again. Once those are many, it pays to take
/// them off the lists.
void MaxFlow::forget_strangers(Region& region) {
  if (2 * region.strangers > region.sources.size() && region.sinks.size() > 1) {
    for (const Index sink : region.sinks) {
      suppliers_.keep_if(sink,
                         [&](Index source) { return depth_[parcels_[source].sink] != outside; });
    }
    region.strangers = 0;
  }
}

template <typename Predicate>
bool MaxFlow::can_be_pulled(Index sink, Predicate may_pull) const {
  for (const Index source : suppliers_[sink]) {
    for (Index at = source; at != no_index; at = parcels_[at].next) {
      if (parcels_[at].sink == sink && !parcels_[at].amount.is_zero() &&
          std::ranges::any_of(network_.choices[source], may_pull)) {
        return true;
      }
    }
  }
  return false;
}

/// Ends with the sinks labelled that the short ones can pull from, none of which has a surplus.
void MaxFlow::maximise(const Region& region) {
  for (std::size_t phase = 0;; ++phase) {
    if (!label_depths(region)) {
      return;
    }
    meter_.checkpoint("flow");
    if ((phase >= few_phases || depth_[queue_.back()] >= short_chain) &&
        phase < region.sinks.size()) {
      sweep(region, -1);
      sweep(region, 1);
      continue;
    }
    block_chains(region);
  }
}

/// A phase. It ends early once no surplus can be pulled, which it asks whenever it has spent a
/// few times as much in vain as asking costs.
void MaxFlow::block_chains(const Region& region) {
  const auto is_giver = [&](Index sink) {
    return depth_[sink] != unreached && surplus_[sink].sign() > 0;
  };
  const auto can_give = [&](Index giver) {
    return is_giver(giver) &&
           can_be_pulled(giver, [&](Index sink) { return depth_[sink] + 1 == depth_[giver]; });
  };
  std::size_t cost = region.sinks.size();
  for (const Index sink : region.sinks) {
    cost += is_giver(sink) ? suppliers_[sink].size() : 0;
  }
  std::size_t spent = 0;
  for (const Index sink : region.sinks) {
    satisfy(sink);
    spent += surplus_[sink].sign() < 0 ? suppliers_[sink].size() : 0;
    if (spent > patience * cost) {
      if (std::ranges::none_of(region.sinks, can_give)) {
        return;
      }
      spent = 0;
    }
  }
}

/// Breadth-first search from the short sinks. Returns whether it reaches a surplus.
///
/// Most sinks are reached at once, and the last few often not at all. So it asks from their side
/// whether they can be, whenever it has spent a few times what that costs.
bool MaxFlow::label_depths(const Region& region) {
  queue_.clear();
  givers_ = 0;
  std::size_t unlabelled_suppliers = 0;
  for (const Index sink : region.sinks) {
    cursor_[sink] = 0;
    if (surplus_[sink].sign() < 0) {
      depth_[sink] = 0;
      queue_.push_back(sink);
    } else {
      depth_[sink] = unreached;
      unlabelled_suppliers += suppliers_[sink].size();
    }
  }
  std::size_t spent = 0;
  for (std::size_t front = 0; front < queue_.size(); ++front) {
    const Index sink = queue_[front];
    if (spent > patience * (unlabelled_suppliers + region.sinks.size())) {
      if (!can_label_more(region)) {
        break;
      }
      spent = 0;
    }
    spent += suppliers_[sink].size();
    Index cursor = 0;
    for (Index at = 0; (at = find_parcel(sink, cursor, unreached)) != no_index;) {
      const Index other = parcels_[at].sink;
      depth_[other] = depth_[sink] + 1;
      if (surplus_[other].sign() > 0) {
        ++givers_;
      } else {
        queue_.push_back(other);
      }
      unlabelled_suppliers -= suppliers_[other].size();
      if (unlabelled_suppliers == 0) {
        return givers_ > 0;
      }
    }
  }
  return givers_ > 0;
}

/// Whether a labelled sink without a surplus can pull from one that has no label.
bool MaxFlow::can_label_more(const Region& region) const {
  const auto may_pull = [&](Index sink) {
    return depth_[sink] < unreached && surplus_[sink].sign() <= 0;
  };
  return std::ranges::any_of(region.sinks, [&](Index sink) {
    return depth_[sink] == unreached && can_be_pulled(sink, may_pull);
  });
}

/// Depth-first search for chains of pulls, until the sink has enough or none is left.
void MaxFlow::satisfy(Index short_sink) {
  chain_.clear();
  while (surplus_[short_sink].sign() < 0 && givers_ > 0) {
    const Index tip = chain_.empty() ? short_sink : parcels_[chain_.back().parcel].sink;
    if (surplus_[tip].sign() > 0) {
      augment(tip);
      givers_ -= surplus_[tip].is_zero() ? 1U : 0U;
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
  const Index at = find_parcel(sink, cursor_[sink], depth_[sink] + 1);
  if (at != no_index) {
    chain_.push_back({sink, suppliers_[sink][cursor_[sink]], at});
  }
  return at != no_index;
}

/// Moves the cursor to the first of the sink's suppliers that ships to a sink of that depth, and
/// returns the parcel, or no_index. Flows spend most of their time here.
[[gnu::noinline]] Index MaxFlow::find_parcel(Index sink, Index& cursor, Index depth) const {
  const std::span<const Index> sources = suppliers_[sink];
  for (auto source = sources.begin() + cursor; source != sources.end(); ++source) {
    Index at = *source;
    do {
      if (depth_[parcels_[at].sink] == depth && !parcels_[at].amount.is_zero()) [[unlikely]] {
        cursor = static_cast<Index>(source - sources.begin());
        return at;
      }
      at = parcels_[at].next;
    } while (at != no_index);
  }
  cursor = size_of(sources);
  return no_index;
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
    if (parcels_[source].next == no_index) {
      split_.push_back(source);
    }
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
  std::erase_if(region.sinks, [&](Index sink) {
    if (depth_[sink] != unreached) {
      labelled.sinks.push_back(sink);
    }
    return depth_[sink] != unreached;
  });
  if (labelled.sinks.empty()) {
    return labelled;
  }
  // Each source is written to both sides, and counted on one: no branch could foresee which.
  labelled.sources.resize(region.sources.size());
  std::size_t moved = 0;
  std::size_t kept = 0;
  for (const Index source : region.sources) {
    const auto moves = static_cast<std::size_t>(depth_[parcels_[source].sink] != unreached);
    labelled.sources[moved] = region.sources[kept] = source;
    moved += moves;
    kept += 1 - moves;
  }
  labelled.sources.resize(moved);
  labelled.sources.shrink_to_fit();
  region.sources.resize(kept);
  for (const Index source : labelled.sources) {
    labelled.supply += network_.supply[source];
  }
  region.supply -= labelled.supply;
  labelled.strangers = region.strangers;
  region.strangers += moved;
  return labelled;
}

Shipments MaxFlow::shipments() const {
  Shipments result;
  result.sinks.reserve(network_.choices.size(), parcels_.size());
  result.amounts.reserve(parcels_.size());
  std::vector<const Parcel*> sorted;
  for (Index source = 0; source < network_.choices.size(); ++source) {
    if (const Parcel& head = parcels_[source]; head.next == no_index) {
      result.sinks.push(head.sink);
      result.sinks.close();
      result.amounts.push_back(head.amount);
      continue;
    }
    sorted.clear();
    for (Index at = source; at != no_index; at = parcels_[at].next) {
      sorted.push_back(&parcels_[at]);
    }
    std::ranges::sort(sorted, {}, &Parcel::sink);
    for (const Parcel* parcel : sorted) {
      result.sinks.push(parcel->sink);
      result.amounts.push_back(parcel->amount);
    }
    result.sinks.close();
  }
  return result;
}

}  // namespace aliquot::detail
