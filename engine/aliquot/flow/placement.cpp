// MaxFlow's first shipments.

#include <algorithm>

#include "aliquot/flow/max_flow.hpp"

namespace aliquot::detail {

/// A source that shipped to one sink stays there. The others go where the need is greatest, those
/// with little choice first.
void MaxFlow::place(const Region& region, const Integer& scale) {
  std::vector<Index> with_more_choice;
  for (const Index source : region.sources) {
    Parcel& head = parcels_[source];
    if (head.sink != no_index && head.next == no_index) {
      head.amount = network_.supply[source] * scale;
      surplus_[head.sink] += head.amount;
    } else if (const std::span<const Index> choices = network_.choices[source];
               choices.size() <= 2) {
      const Index first = choices.front();
      const Index last = choices.back();
      const bool takes_last =
          depth_[first] == outside || (depth_[last] != outside && surplus_[last] < surplus_[first]);
      place_at(source, takes_last ? last : first, scale);
    } else {
      with_more_choice.push_back(source);
    }
  }
  if (!with_more_choice.empty()) {
    place_by_need(region, with_more_choice, scale);
  }
}

/// Any place is right, so it compares only the leading bits of surpluses, which needs no branch.
void MaxFlow::place_by_need(const Region& region, std::span<const Index> sources,
                            const Integer& scale) {
  const std::uint64_t cut = std::max<std::uint64_t>((region.supply * scale).bits(), 62) - 62;
  const auto update = [&](Index sink) {
    rough_surplus_[sink] =
        *(cut == 0 ? surplus_[sink].to_int64() : (surplus_[sink] >> cut).to_int64());
  };
  std::ranges::for_each(region.sinks, update);
  for (const Index source : sources) {
    Index neediest = 0;
    std::int64_t least = no_need;
    for (const Index sink : network_.choices[source]) {
      neediest += (sink - neediest) * static_cast<Index>(rough_surplus_[sink] < least);
      least = std::min(least, rough_surplus_[sink]);
    }
    place_at(source, neediest, scale);
    update(neediest);
  }
  for (const Index sink : region.sinks) {
    rough_surplus_[sink] = no_need;
  }
}

inline void MaxFlow::place_at(Index source, Index sink, const Integer& scale) {
  Parcel& head = parcels_[source];
  head = {sink, no_index, network_.supply[source] * scale};
  surplus_[sink] += head.amount;
}

}  // namespace aliquot::detail
