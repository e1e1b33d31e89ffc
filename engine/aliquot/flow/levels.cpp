#include "aliquot/flow/levels.hpp"

#include <utility>

#include "aliquot/base/disjoint_sets.hpp"
#include "aliquot/flow/lengthwise.hpp"
#include "aliquot/flow/max_flow.hpp"

namespace aliquot::detail {
namespace {

/// Treating these apart keeps one part's denominators out of another's numbers.
std::vector<Region> connected_regions(const Network& network) {
  const Lists& choices = network.choices;
  DisjointSets sets(network.sink_count);
  for (Index source = 0; source < choices.size() && sets.set_count() > 1; ++source) {
    for (const Index sink : choices[source].subspan(1)) {
      sets.unite(choices[source].front(), sink);
    }
  }
  const std::vector<Index> label = sets.labels();
  std::vector<Region> regions(sets.set_count());
  for (Index sink = 0; sink < network.sink_count; ++sink) {
    regions[label[sink]].sinks.push_back(sink);
  }
  for (Index source = 0; source < choices.size(); ++source) {
    Region& region = regions[label[choices[source].front()]];
    region.sources.push_back(source);
    region.supply += network.supply[source];
  }
  return regions;
}

/// The least integers that ask a region for its average ratio.
struct Target {
  Integer scale;
  std::vector<Integer> demands;
};

Target average_target(std::span<const Rational> demands, const Integer& total_supply) {
  if (total_supply.is_zero()) {
    return {1, std::vector<Integer>(demands.size())};
  }
  Target target{0, proportional_integers(demands)};
  Integer total_demand;
  for (const Integer& demand : target.demands) {
    total_demand += demand;
  }
  const Rational multiple(total_supply, total_demand);
  target.scale = multiple.denominator();
  for (Integer& demand : target.demands) {
    demand *= multiple.numerator();
  }
  return target;
}

Levels split_by_cuts(const Network& network, const Divider& divide, Meter& meter) {
  Levels result;
  result.level_of_sink.resize(network.sink_count);
  MaxFlow flow(network, meter);
  std::vector<Region> pending = connected_regions(network);
  while (!pending.empty()) {
    Region& region = pending.back();
    Division division = divide(region.sinks, region.supply);
    Target target = average_target(division.demands, region.supply);
    Region lower = flow.balance(region, target.scale, target.demands);
    if (!lower.sinks.empty()) {
      pending.push_back(std::move(lower));
      continue;
    }
    for (const Index sink : region.sinks) {
      result.level_of_sink[sink] = size_of(result.levels);
    }
    if (!division.ratio) {
      division.ratio = Rational(target.demands.front(), target.scale) / division.demands.front();
    }
    result.levels.push_back({std::move(*division.ratio), std::move(target.scale)});
    pending.pop_back();
  }
  result.shipments = flow.shipments();
  return result;
}

}  // namespace

Levels split_into_levels(const Network& network, std::span<const Rational> demands, Meter& meter) {
  const auto in_proportion = [&](std::span<const Index> sinks, const Integer& /*supply*/) {
    Division division;
    division.demands.reserve(sinks.size());
    for (const Index sink : sinks) {
      division.demands.push_back(demands[sink]);
    }
    return division;
  };
  return split_into_levels(network, in_proportion, meter);
}

Levels split_into_levels(const Network& network, const Divider& divide, Meter& meter) {
  const std::optional<Lengthwise> lengthwise = Lengthwise::of(network);
  if (!lengthwise) {
    return split_by_cuts(network, divide, meter);
  }
  const auto divide_originals = [&](std::span<const Index> sinks, const Integer& supply) {
    std::vector<Index> originals;
    originals.reserve(sinks.size());
    for (const Index sink : sinks) {
      originals.push_back(lengthwise->original_sink(sink));
    }
    return divide(originals, supply);
  };
  return lengthwise->restored(split_by_cuts(lengthwise->network(), divide_originals, meter));
}

}  // namespace aliquot::detail
