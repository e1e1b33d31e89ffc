#include "aliquot/flow/capped_flow.hpp"

#include <algorithm>

#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace aliquot::detail;

namespace {

/// The least cut, by trying every set of sinks whose demands it leaves uncut.
Integer least_capped_cut(const Network& network, const std::vector<Integer>& caps,
                         const std::vector<Integer>& demands) {
  std::vector<Integer> cuts;
  for (unsigned uncut = 0; uncut < 1U << network.sink_count; ++uncut) {
    const auto is_uncut = [&](Index sink) { return (uncut >> sink & 1U) != 0; };
    Integer& cut = cuts.emplace_back();
    for (Index sink = 0; sink < network.sink_count; ++sink) {
      cut += is_uncut(sink) ? 0 : demands[sink];
    }
    for (Index source = 0; source < network.choices.size(); ++source) {
      cut += std::min(network.supply[source],
                      caps[source] * std::ranges::count_if(network.choices[source], is_uncut));
    }
  }
  return std::ranges::min(cuts);
}

}  // namespace

TEST_CASE("a capped flow equals the least cut at each stage, and no sink loses what it had") {
  constexpr Index sinks = 5;
  support::Random random(2);
  for (int round = 0; round < 300; ++round) {
    Lists choices;
    std::vector<Integer> supply;
    std::vector<Integer> caps;
    for (int left = random.between(1, 7); left > 0; --left) {
      for (Index sink = 0; sink < sinks; ++sink) {
        if (random.between(0, 1) == 1) {
          choices.push(sink);
        }
      }
      choices.close();
      supply.emplace_back(random.between(0, 5));
      caps.emplace_back(random.between(1, 3));
    }
    const Network network{choices, supply, sinks};
    Meter meter;
    CappedFlow flow(network, caps, meter);
    std::vector<Integer> demands(sinks);
    std::vector<Integer> before(sinks);
    for (int stage = 0; stage < 3; ++stage) {
      for (Index sink = 0; sink < sinks; ++sink) {
        const int more = random.between(0, 2);
        flow.raise_demand(sink, more);
        demands[sink] += more;
      }
      const bool is_filled = flow.fill();
      std::vector<Integer> received(sinks);
      Integer total;
      for (Index source = 0; source < choices.size(); ++source) {
        const Integer limit = total + supply[source];
        for (std::size_t at = choices.start(source); at < choices.stop(source); ++at) {
          CHECK(std::clamp(flow.shipped()[at], Integer(), caps[source]) == flow.shipped()[at]);
          received[choices.item(at)] += flow.shipped()[at];
          total += flow.shipped()[at];
        }
        CHECK(total <= limit);
      }
      CHECK(total == least_capped_cut(network, caps, demands));
      CHECK(is_filled == (received == demands));
      CHECK(std::ranges::equal(before, received, std::less_equal()));
      CHECK(std::ranges::equal(received, demands, std::less_equal()));
      before = received;
    }
  }
}
