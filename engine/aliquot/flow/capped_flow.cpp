#include "aliquot/flow/capped_flow.hpp"

#include <algorithm>

namespace aliquot::detail {

CappedFlow::CappedFlow(const Network& network, std::span<const Integer> caps, Meter& meter)
    : choices_(network.choices),
      caps_(caps),
      meter_(meter),
      shipped_(choices_.item_count()),
      spare_(network.supply),
      shortfall_(network.sink_count),
      sources_(choices_.size()),
      sinks_(network.sink_count) {
  std::vector<Index> sink_of;
  for (Index source = 0; source < choices_.size(); ++source) {
    sink_of.insert(sink_of.end(), choices_[source].begin(), choices_[source].end());
    source_of_.resize(sink_of.size(), source);
  }
  edges_into_ = Lists::by_key(sink_of, network.sink_count);
}

bool CappedFlow::fill() {
  ++meter_.work.flows;
  while (label_depths()) {
    meter_.checkpoint("flow");
    for (Index sink = 0; sink < sinks_.size(); ++sink) {
      satisfy(sink);
    }
  }
  return std::ranges::all_of(shortfall_, &Integer::is_zero);
}

/// Breadth-first search from the short sinks. Returns whether it reaches supply to spare.
bool CappedFlow::label_depths() {
  for (Index source = 0; source < sources_.size(); ++source) {
    sources_[source] = {no_index, choices_.start(source)};
  }
  std::vector<Index> queue;
  for (Index sink = 0; sink < sinks_.size(); ++sink) {
    sinks_[sink] = {no_index, edges_into_.start(sink)};
    if (!shortfall_[sink].is_zero()) {
      sinks_[sink].depth = 0;
      queue.push_back(sink);
    }
  }
  bool reached_spare = false;
  for (std::size_t front = 0; front < queue.size(); ++front) {
    const Index depth = sinks_[queue[front]].depth;
    for (const Index edge : edges_into_[queue[front]]) {
      const Index source = source_of_[edge];
      if (sources_[source].depth != no_index || !has_room(edge)) {
        continue;
      }
      sources_[source].depth = depth + 1;
      reached_spare |= !spare_[source].is_zero();
      for (std::size_t at = choices_.start(source); at < choices_.stop(source); ++at) {
        const Index other = choices_.item(at);
        if (sinks_[other].depth == no_index && !shipped_[at].is_zero()) {
          sinks_[other].depth = depth + 2;
          queue.push_back(other);
        }
      }
    }
  }
  return reached_spare;
}

/// Depth-first search for chains, until the sink has enough or none is left.
void CappedFlow::satisfy(Index short_sink) {
  chain_.clear();
  while (!shortfall_[short_sink].is_zero()) {
    if (chain_.size() % 2 == 1) {
      const Index source = source_of_[chain_.back()];
      if (!spare_[source].is_zero()) {
        augment(shortfall_[short_sink], spare_[source]);
        chain_.clear();
      } else if (!extend_from_source(source)) {
        sources_[source].depth = no_index;
        chain_.pop_back();
      }
    } else if (const Index sink = chain_.empty() ? short_sink : choices_.item(chain_.back());
               !extend_from_sink(sink)) {
      sinks_[sink].depth = no_index;
      if (chain_.empty()) {
        return;
      }
      chain_.pop_back();
    }
  }
}

bool CappedFlow::extend_from_sink(Index sink) {
  for (auto& [depth, cursor] = sinks_[sink]; cursor < edges_into_.stop(sink); ++cursor) {
    const Index edge = edges_into_.item(cursor);
    if (sources_[source_of_[edge]].depth == depth + 1 && has_room(edge)) {
      chain_.push_back(edge);
      return true;
    }
  }
  return false;
}

bool CappedFlow::extend_from_source(Index source) {
  for (auto& [depth, cursor] = sources_[source]; cursor < choices_.stop(source); ++cursor) {
    if (sinks_[choices_.item(cursor)].depth == depth + 1 && !shipped_[cursor].is_zero()) {
      chain_.push_back(static_cast<Index>(cursor));
      return true;
    }
  }
  return false;
}

void CappedFlow::augment(Integer& shortfall, Integer& spare) {
  Integer amount = std::min(shortfall, spare);
  for (std::size_t k = 0; k < chain_.size(); ++k) {
    const Integer& carried = shipped_[chain_[k]];
    amount = std::min(amount, k % 2 == 0 ? caps_[source_of_[chain_[k]]] - carried : carried);
  }
  for (std::size_t k = 0; k < chain_.size(); ++k) {
    shipped_[chain_[k]] += k % 2 == 0 ? amount : -amount;
  }
  shortfall -= amount;
  spare -= amount;
}

}  // namespace aliquot::detail
