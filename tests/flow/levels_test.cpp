#include "aliquot/flow/levels.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace aliquot::detail;
using namespace support;

namespace {

bool has(unsigned set, Index sink) { return (set >> sink & 1U) != 0; }

/// The twin: the lowest level is the set of sinks to which the least supply can come, for its
/// demand. Remove it with its suppliers, and repeat.
std::vector<Rational> ratios_by_subsets(const Network& network,
                                        const std::vector<Rational>& demands) {
  std::vector<Rational> ratios(network.sink_count);
  const unsigned all = (1U << network.sink_count) - 1;
  const auto reach = [&](unsigned set) {
    Rational supply;
    for (Index source = 0; source < network.choices.size(); ++source) {
      if (std::ranges::any_of(network.choices[source], [&](Index x) { return has(set, x); })) {
        supply += network.supply[source];
      }
    }
    return supply;
  };
  for (unsigned done = 0; done != all;) {
    std::optional<std::pair<Rational, unsigned>> lowest;
    for (unsigned set = all & ~done; set != 0; set = (set - 1) & ~done) {
      Rational demand;
      for (Index x = 0; x < network.sink_count; ++x) {
        demand += has(set, x) ? demands[x] : 0;
      }
      const std::pair candidate((reach(set | done) - reach(done)) / demand, set);
      lowest = lowest ? std::min(*lowest, candidate) : candidate;
    }
    for (Index x = 0; x < network.sink_count; ++x) {
      ratios[x] = has(lowest->second, x) ? lowest->first : ratios[x];
    }
    done |= lowest->second;
  }
  return ratios;
}

void check_shipments(const Network& network, const std::vector<Rational>& demands,
                     const Levels& levels) {
  const auto& [sinks, amounts] = levels.shipments;
  std::vector<Rational> received(network.sink_count);
  for (Index source = 0; source < sinks.size(); ++source) {
    Rational shipped;
    for (std::size_t at = sinks.start(source); at < sinks.stop(source); ++at) {
      const Rational amount(amounts[at], levels.of(sinks.item(at)).scale);
      CHECK(amount > 0);
      CHECK(std::ranges::count(network.choices[source], sinks.item(at)) == 1);
      shipped += amount;
      received[sinks.item(at)] += amount;
    }
    CHECK(shipped == network.supply[source]);
  }
  for (Index x = 0; x < network.sink_count; ++x) {
    CHECK(received[x] == levels.of(x).ratio * demands[x]);
  }
}

}  // namespace

TEST_CASE("levels agree with a search over all sets of sinks") {
  Random random(1);
  for (int round = 0; round < 400; ++round) {
    const Game game = random_game(random, 12, 6, Values::approvals,
                                  round % 2 == 0 ? Weights::equal : Weights::hundred_bits);
    const Network network{game.detail().values.columns, game.detail().money,
                          game.alternative_count()};
    std::vector<Rational> demands(network.sink_count);
    for (Rational& demand : demands) {
      demand = Rational(random.between(1, 5), 3);
    }
    Meter meter;
    const Levels levels = split_into_levels(network, demands, meter);
    const std::vector<Rational> expected = ratios_by_subsets(network, demands);
    for (Index x = 0; x < network.sink_count; ++x) {
      CHECK(levels.of(x).ratio == expected[x]);
    }
    check_shipments(network, demands, levels);
    CHECK(meter.work.flows < 2 * network.sink_count);
  }
}

// That nobody ships past a lower level proves the ratios, as they are unique.
TEST_CASE("long chains and rings of overlapping choices, in any order, are split into levels") {
  Random random(2);
  for (int round = 0; round < 24; ++round) {
    const Index size = round % 2 == 0 ? 120 : 600;  // Only the longer are numbered anew.
    const auto window = static_cast<Index>(random.between(2, 4));
    std::vector<Index> sink_at(size);
    std::iota(sink_at.begin(), sink_at.end(), Index{0});
    for (Index k = 1; k < size && round % 4 >= 2; ++k) {
      std::swap(sink_at[k], sink_at[static_cast<Index>(random.between(0, static_cast<int>(k)))]);
    }
    Lists choices;
    std::vector<Integer> supply;
    for (Index first = 0; first + (round % 8 >= 4 ? 1 : window) <= size; ++first) {
      for (Index k = 0; k < window; ++k) {
        choices.push(sink_at[(first + k) % size]);
      }
      choices.close();
      const Integer count = round % 3 == 0   ? Integer(1)
                            : round % 3 == 1 ? Integer(random.between(5, 9))
                                             : Integer(size - first) + 200;
      supply.push_back(count << (round % 5 == 0 ? 70 : 0));
    }
    const Network network{choices, supply, size};
    const std::vector<Rational> demands(size, 1);
    Meter meter;
    const Levels levels = split_into_levels(network, demands, meter);
    check_shipments(network, demands, levels);
    for (Index source = 0; source < choices.size(); ++source) {
      const std::span<const Index> served = levels.shipments.sinks[source];
      const auto ratio_of = [&](Index sink) { return levels.of(sink).ratio; };
      CHECK(std::ranges::is_sorted(served));
      CHECK(ratio_of(std::ranges::max(served, {}, ratio_of)) ==
            ratio_of(std::ranges::min(choices[source], {}, ratio_of)));
    }
  }
}
