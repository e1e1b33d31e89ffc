#include "aliquot/flow/lengthwise.hpp"

#include <algorithm>
#include <utility>

namespace aliquot::detail {
namespace {

constexpr Index least_length = 128;       // In layers of the search.
constexpr std::size_t most_breadth = 64;  // In choices for each sink.

/// Breadth-first searches, each through one connected part.
struct Walk {
  Walk(const Network& network, const Lists& suppliers_of_sinks)
      : choices(network.choices),
        suppliers(suppliers_of_sinks),
        layer(network.sink_count, no_index),
        is_met(choices.size()) {}

  void from(Index root) {
    layer[root] = 0;
    sinks.push_back(root);
    for (std::size_t front = sinks.size() - 1; front < sinks.size(); ++front) {
      spend(suppliers[sinks[front]].size());
      for (const Index source : suppliers[sinks[front]]) {
        if (!is_met[source]) {
          meet(source, layer[sinks[front]] + 1);
        }
      }
    }
  }

  void meet(Index source, Index next_layer) {
    is_met[source] = true;
    sources.push_back(source);
    for (const Index sink : choices[source]) {
      if (layer[sink] == no_index) {
        layer[sink] = next_layer;
        sinks.push_back(sink);
      }
    }
  }

  const Lists& choices;
  const Lists& suppliers;
  std::vector<Index> layer;
  std::vector<bool> is_met;
  std::vector<Index> sinks;
  std::vector<Index> sources;
};

/// Of a permutation.
std::vector<Index> inverse_of(const std::vector<Index>& order) {
  std::vector<Index> places(order.size());
  for (Index place = 0; place < order.size(); ++place) {
    places[order[place]] = place;
  }
  return places;
}

}  // namespace

std::optional<Lengthwise> Lengthwise::of(const Network& original) {
  if (original.sink_count < least_length ||
      original.choices.item_count() > most_breadth * original.sink_count) {
    return std::nullopt;
  }
  const Lists suppliers = original.choices.transposed(original.sink_count);
  Walk scout(original, suppliers);
  std::vector<Index> ends;
  for (Index sink = 0; sink < original.sink_count; ++sink) {
    if (scout.layer[sink] == no_index) {
      scout.from(sink);
      ends.push_back(scout.sinks.back());
    }
  }
  if (std::ranges::max(scout.layer) < least_length) {
    return std::nullopt;
  }
  Walk walk(original, suppliers);
  for (const Index end : ends) {
    walk.from(end);
  }

  Lengthwise result;
  result.sinks_ = std::move(walk.sinks);
  result.sources_ = std::move(walk.sources);
  const std::vector<Index> place_of_sink = inverse_of(result.sinks_);
  std::vector<Index> choices;
  for (const Index source : result.sources_) {
    choices.clear();
    for (const Index sink : original.choices[source]) {
      choices.push_back(place_of_sink[sink]);
    }
    std::ranges::sort(choices);
    result.choices_.append(choices);
    result.supply_.push_back(original.supply[source]);
  }
  return result;
}

Levels Lengthwise::restored(Levels levels) const {
  Levels result{std::move(levels.levels), std::vector<Index>(sinks_.size()), {}};
  for (Index sink = 0; sink < sinks_.size(); ++sink) {
    result.level_of_sink[sinks_[sink]] = levels.level_of_sink[sink];
  }
  auto& [sinks, amounts] = levels.shipments;
  std::vector<std::pair<Index, std::size_t>> shipped;  // An original sink, and a position.
  for (const Index source : inverse_of(sources_)) {
    shipped.clear();
    for (std::size_t at = sinks.start(source); at < sinks.stop(source); ++at) {
      shipped.emplace_back(sinks_[sinks.item(at)], at);
    }
    std::ranges::sort(shipped);
    for (const auto& [sink, at] : shipped) {
      result.shipments.sinks.push(sink);
      result.shipments.amounts.push_back(std::move(amounts[at]));
    }
    result.shipments.sinks.close();
  }
  return result;
}

}  // namespace aliquot::detail
