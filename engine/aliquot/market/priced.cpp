#include "aliquot/market/priced.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/market/pay_out.hpp"
#include "aliquot/market/saturation.hpp"

namespace aliquot::detail {
namespace {

/// What is left of a game without its saturated alternatives.
struct OpenMarket {
  SparseRows values;
  std::vector<Integer> money;
  std::vector<Index> buyer_of;  ///< For each group of the game, or no_index.
};

OpenMarket open_market(const Game& game, const SparseRows& values,
                       const std::vector<bool>& is_saturated) {
  OpenMarket open{{{}, {}, values.numbers}, {}, std::vector(game.group_count(), no_index)};
  open.values.reserve(game.group_count(), values.number_ids.size());
  open.money.reserve(game.group_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    const std::size_t before = open.values.number_ids.size();
    for (std::size_t at = values.columns.start(group); at < values.columns.stop(group); ++at) {
      if (!is_saturated[values.columns.item(at)]) {
        open.values.push(values.columns.item(at), values.number_ids[at]);
      }
    }
    if (open.values.number_ids.size() > before) {
      open.buyer_of[group] = size_of(open.money);
      open.values.columns.close();
      open.money.push_back(game.detail().money[group]);
    }
  }
  return open;
}

Profile profile_of(const Game& game, Saturation& saturation, const OpenMarket& open,
                   Clearing& clearing) {
  ProfileBuilder builder(game);
  Cashier in_full(game, builder, std::move(clearing.flow));
  Cashier in_part(game, builder, std::move(saturation.flow), saturation.paid_parts);
  for (Index group = 0; group < game.group_count(); ++group) {
    if (const Index buyer = open.buyer_of[group]; buyer != no_index) {
      in_full.add_strategy(group, clearing.source_of.empty() ? buyer : clearing.source_of[buyer]);
    } else if (saturation.source_of[group] != no_index) {
      in_part.add_strategy(group, saturation.source_of[group]);
    } else {
      builder.close_strategy();
    }
  }
  return std::move(builder).build();
}

}  // namespace

Equilibrium priced_equilibrium(const Game& game, const SparseRows& values,
                               const MarketOptions& options, bool spend_all, Meter& meter) {
  Saturation saturation(game, spend_all, meter);
  const Rational budget = game.detail().total_money / saturation.factor;  // In units of money.
  Caps caps(game.alternative_count());
  for (Index x = 0; x < caps.size(); ++x) {
    if (game.cap(x) != nullptr && !saturation.is_saturated[x]) {
      caps[x] = *game.cap(x) * budget;
    }
  }
  const OpenMarket open = open_market(game, values, saturation.is_saturated);
  Clearing clearing = clear_market({open.values, open.money, game.alternative_count()},
                                   Gauge::of_ratios(std::move(caps)), options, meter);

  Equilibrium equilibrium{{}, profile_of(game, saturation, open, clearing)};
  std::vector<Price>& prices = equilibrium.prices.emplace();
  for (Index x = 0; x < game.alternative_count(); ++x) {
    const Rational price = clearing.prices[x] / budget;
    if (saturation.is_saturated[x]) {
      prices.push_back({x, std::nullopt});
    } else if (game.cap(x) != nullptr && price > *game.cap(x)) {
      prices.push_back({x, price});
    }
    const bool is_listed = !prices.empty() && prices.back().alternative == x;
    equilibrium.distribution.push_back(is_listed ? *game.cap(x) : price);
  }
  if (spend_all) {
    equilibrium.profile = scaled(equilibrium.profile, saturation.factor);
    equilibrium.factor = saturation.factor;
  }
  return equilibrium;
}

}  // namespace aliquot::detail
