#include "aliquot/market/market.hpp"

#include <optional>
#include <utility>

#include "aliquot/market/pay_out.hpp"
#include "aliquot/market/repair.hpp"
#include "aliquot/market/zoom.hpp"

namespace aliquot::detail {
namespace {

Clearing clearing_of(const Gauge& gauge, Prices prices, Levels levels,
                     std::vector<Index> source_of) {
  for (Index x = 0; x < prices.size(); ++x) {
    prices[x] = gauge.moved(prices[x], levels.of(x).ratio);
  }
  return {std::move(prices), std::move(levels), std::move(source_of)};
}

/// Prices at which every valued alternative is critical, if some are plain to see: each buyer's
/// values are equal, or each alternative has one value for all who value it.
std::optional<Prices> tying_prices(const Buyers& buyers, bool as_approvals) {
  const SparseRows& values = buyers.values;
  Prices prices(buyers.alternative_count, 1);
  if (as_approvals || values.has_flat_rows()) {
    return prices;
  }
  std::vector<Index> ids(buyers.alternative_count, no_index);
  for (std::size_t at = 0; at < values.number_ids.size(); ++at) {
    const Index before = std::exchange(ids[values.columns.item(at)], values.number_ids[at]);
    if (before != no_index && before != values.number_ids[at]) {
      return std::nullopt;
    }
  }
  for (Index x = 0; x < prices.size(); ++x) {
    if (ids[x] != no_index) {
      prices[x] = values.numbers[ids[x]];
    }
  }
  return prices;
}

/// The ratio of a level says how far it is from taking its money. With caps no move may be enough,
/// so it is then the multiple of its takes that it receives.
Levels levels_at(const Market& market, const CriticalSets& critical, const Prices& prices,
                 Meter& meter) {
  const Network network{critical.sets, critical.money, market.alternative_count};
  if (market.gauge.is_additive()) {
    return market.gauge.clearing_levels(network, prices, meter);
  }
  if (market.gauge.is_proportional()) {
    return split_into_levels(network, prices, meter);
  }
  Prices takes;
  for (Index x = 0; x < prices.size(); ++x) {
    takes.push_back(market.gauge.take(x, prices[x]));
  }
  return split_into_levels(network, takes, meter);
}

/// An alternative that nobody values gets nothing, whatever its price.
bool clears(const Market& market, const Levels& levels) {
  const Rational no_move = market.gauge.no_move();
  for (Index x = 0; x < market.alternative_count; ++x) {
    if (market.valued[x] && levels.of(x).ratio != no_move) {
      return false;
    }
  }
  return true;
}

}  // namespace

Clearing clear_market(const Buyers& buyers, const Gauge& gauge, const MarketOptions& options,
                      Meter& meter) {
  if (std::optional<Prices> prices = tying_prices(buyers, options.as_approvals)) {
    // The levels are the whole answer: once each has made its move, an agent's critical
    // alternatives are those of her lowest level, and that is where she pays.
    ++meter.work.major_steps;
    Levels levels = gauge.clearing_levels(
        {buyers.values.columns, buyers.money, buyers.alternative_count}, *prices, meter);
    return clearing_of(gauge, std::move(*prices), std::move(levels), {});
  }

  const Market market(buyers, gauge);
  Prices prices = options.guess ? guessed_prices(market, meter) : opening_prices(market);
  std::optional<Repair> repair;
  while (true) {
    meter.checkpoint("repair");
    ++meter.work.major_steps;
    CriticalSets critical = critical_sets(market, prices);
    Levels levels = levels_at(market, critical, prices, meter);
    if (clears(market, levels)) {
      return clearing_of(gauge, std::move(prices), std::move(levels),
                         std::move(critical.set_of_group));
    }
    if (!repair) {
      repair.emplace(market, meter);
    }
    prices = repair->improve(std::move(prices), critical, levels);
  }
}

Equilibrium market_equilibrium(const Game& game, const SparseRows& values,
                               const MarketOptions& options, Meter& meter) {
  const Integer& budget = game.detail().total_money;
  const Gauge gauge = options.by_differences ? Gauge::of_differences(budget) : Gauge::of_ratios();
  auto [distribution, flow, source_of] =
      clear_market({values, game.detail().money, game.alternative_count()}, gauge, options, meter);
  for (Index x = 0; x < distribution.size(); ++x) {
    distribution[x] = gauge.take(x, distribution[x]) / budget;
  }
  return {std::move(distribution), pay_out(game, std::move(flow), source_of)};
}

}  // namespace aliquot::detail
