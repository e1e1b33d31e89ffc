// MaxFlow's steps for money that has far to go.

#include <algorithm>
#include <functional>
#include <map>
#include <queue>

#include "aliquot/flow/max_flow.hpp"

namespace aliquot::detail {

/// Sinks that wait for a rank, by the room that they have toward those with one. Only the length of
/// that number counts, and among equals the first to come is the first to go.
class MaxFlow::Frontier {
 public:
  explicit Frontier(std::vector<Integer>& room) : room_(room) {}

  void widen(Index sink, const Integer& more) {
    const std::uint64_t before = room_[sink].bits();
    room_[sink] += more;
    if (const std::uint64_t length = room_[sink].bits(); length > before) {
      by_length_[length].push(sink);
    }
  }

  /// Or no_index. A sink may come again.
  Index pop() {
    if (by_length_.empty()) {
      return no_index;
    }
    std::queue<Index>& widest = by_length_.begin()->second;
    const Index sink = widest.front();
    widest.pop();
    if (widest.empty()) {
      by_length_.erase(by_length_.begin());
    }
    return sink;
  }

 private:
  std::vector<Integer>& room_;
  std::map<std::uint64_t, std::queue<Index>, std::greater<>> by_length_;
};

/// The sinks whose surplus has the sign `roots` have rank 0, and the others follow in an order of
/// maximum adjacency. From the last to the first, each hands its imbalance on to earlier ones, as
/// far as the parcels allow. Imbalances that meet travel on as one, so a sweep is one pass however
/// far they go. It never adds to their total.
void MaxFlow::sweep(const Region& region, int roots) {
  queue_.clear();
  room_.resize(network_.sink_count);
  for (const Index sink : region.sinks) {
    room_[sink] = 0;
    depth_[sink] = unreached;
    if (surplus_[sink].sign() == roots) {
      depth_[sink] = 0;
      queue_.push_back(sink);
    }
  }
  Frontier frontier(room_);
  for (std::size_t front = 0; front < queue_.size(); ++front) {
    spend(suppliers_[queue_[front]].size());
    roots < 0 ? reach_givers(queue_[front], frontier) : reach_takers(queue_[front], frontier);
    while (front + 1 == queue_.size()) {
      const Index next = frontier.pop();
      if (next == no_index) {
        break;
      }
      if (depth_[next] == unreached) {
        depth_[next] = size_of(queue_);
        queue_.push_back(next);
      }
    }
  }
  for (std::size_t back = queue_.size(); back-- > 0;) {
    roots < 0 ? gather_surpluses(queue_[back]) : pass_on_shortfall(queue_[back]);
  }
}

/// Those that this sink can pull from.
void MaxFlow::reach_givers(Index sink, Frontier& frontier) const {
  for (const Index source : suppliers_[sink]) {
    for (Index at = source; at != no_index; at = parcels_[at].next) {
      if (depth_[parcels_[at].sink] == unreached) {
        frontier.widen(parcels_[at].sink, parcels_[at].amount);
      }
    }
  }
}

/// Those that can pull from this sink.
void MaxFlow::reach_takers(Index sink, Frontier& frontier) const {
  for (const Index source : suppliers_[sink]) {
    for (Index at = source; at != no_index; at = parcels_[at].next) {
      if (parcels_[at].sink != sink) {
        continue;
      }
      for (const Index other : network_.choices[source]) {
        if (depth_[other] == unreached) {
          frontier.widen(other, parcels_[at].amount);
        }
      }
    }
  }
}

void MaxFlow::gather_surpluses(Index sink) {
  for (const Index source : suppliers_[sink]) {
    for (Index at = source; at != no_index; at = parcels_[at].next) {
      const Index other = parcels_[at].sink;
      if (depth_[other] > depth_[sink] && depth_[other] < unreached && surplus_[other].sign() > 0) {
        pull_up_to({sink, source, at}, surplus_[other]);
      }
    }
  }
}

void MaxFlow::pass_on_shortfall(Index sink) {
  for (const Index source : suppliers_[sink]) {
    for (Index at = source; at != no_index; at = parcels_[at].next) {
      if (surplus_[sink].sign() >= 0) {
        return;
      }
      if (depth_[parcels_[at].sink] < depth_[sink]) {
        pull_up_to({sink, source, at}, -surplus_[sink]);
      }
    }
  }
}

void MaxFlow::pull_up_to(const Pull& pull, const Integer& most) {
  Parcel& parcel = parcels_[pull.parcel];
  if (const Integer amount = std::min(parcel.amount, most); !amount.is_zero()) {
    parcel.amount -= amount;
    surplus_[parcel.sink] -= amount;
    surplus_[pull.sink] += amount;
    ship(pull.source, pull.sink, amount);
  }
}

}  // namespace aliquot::detail
