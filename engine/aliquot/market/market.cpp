#include "aliquot/market/market.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "aliquot/flow/levels.hpp"
#include "aliquot/market/critical.hpp"
#include "aliquot/market/guess.hpp"
#include "aliquot/market/pay_out.hpp"
#include "aliquot/market/recover.hpp"
#include "aliquot/market/repair.hpp"

namespace aliquot::detail {
namespace {

Equilibrium equilibrium_from(const Game& game, const Prices& prices, Levels levels,
                             std::span<const Index> source_of) {
  Distribution distribution;
  distribution.reserve(prices.size());
  for (Index alternative = 0; alternative < prices.size(); ++alternative) {
    distribution.push_back(prices[alternative] *
                           (levels.of(alternative).ratio / game.detail().total_money));
  }
  return {std::move(distribution), pay_out(game, std::move(levels), source_of)};
}

/// If every valued alternative is critical at these prices, the levels are the whole answer: once
/// each is scaled by its ratio, an agent's critical alternatives are those of her lowest level,
/// and that is where she pays.
Equilibrium equilibrium_of_levels(const Game& game, const Prices& prices, Meter& meter) {
  ++meter.work.major_steps;
  const Network network{game.detail().values.columns, game.detail().money,
                        game.alternative_count()};
  return equilibrium_from(game, prices, split_into_levels(network, prices, meter), {});
}

/// The one value that each alternative has for all who value it, if that is so.
std::optional<Prices> common_values(const Game& game) {
  const SparseRows& values = game.detail().values;
  std::vector<Index> ids(game.alternative_count(), no_index);
  for (std::size_t at = 0; at < values.number_ids.size(); ++at) {
    const Index before = std::exchange(ids[values.columns.item(at)], values.number_ids[at]);
    if (before != no_index && before != values.number_ids[at]) {
      return std::nullopt;
    }
  }
  Prices prices;
  for (const Index id : ids) {
    prices.push_back(id == no_index ? Rational(1) : values.numbers[id]);
  }
  return prices;
}

/// Whether each alternative gets its price. One that nobody values gets nothing, whatever its
/// price.
bool clears(const Levels& levels, const std::vector<bool>& valued) {
  for (Index alternative = 0; alternative < valued.size(); ++alternative) {
    if (valued[alternative] && levels.of(alternative).ratio != 1) {
      return false;
    }
  }
  return true;
}

}  // namespace

Equilibrium approval_market_equilibrium(const Game& game, Meter& meter) {
  return equilibrium_of_levels(game, Prices(game.alternative_count(), 1), meter);
}

Equilibrium market_equilibrium(const Game& game, bool guess, Meter& meter) {
  if (is_approval(game)) {
    return approval_market_equilibrium(game, meter);
  }
  if (const std::optional<Prices> prices = common_values(game)) {
    return equilibrium_of_levels(game, *prices, meter);
  }

  const Market market(game);
  Prices prices = guess ? recover_prices(game, guess_ties(game, meter)) : opening_prices(market);
  std::optional<Repair> repair;
  while (true) {
    meter.checkpoint("repair");
    ++meter.work.major_steps;
    const CriticalSets critical = critical_sets(market, prices);
    Levels levels =
        split_into_levels({critical.sets, critical.money, game.alternative_count()}, prices, meter);
    if (clears(levels, market.valued)) {
      return equilibrium_from(game, prices, std::move(levels), critical.set_of_group);
    }
    if (!repair) {
      repair.emplace(market, meter);
    }
    prices = repair->improve(std::move(prices), critical, levels);
  }
}

}  // namespace aliquot::detail
