#include "aliquot/market/repair.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <utility>

#include "aliquot/base/disjoint_sets.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/exact/quotient.hpp"

namespace aliquot::detail {
namespace {

/// A slack is a sum of six logarithms, so two slacks that differ by more are in their true order.
constexpr FixedLog slack_margin = 12 * fixed_log_error;
constexpr FixedLog unlimited_reach = std::numeric_limits<FixedLog>::max() - slack_margin;

}  // namespace

/// Each group spreads its money in proportion to its values. Rounding up keeps the numbers short.
Prices opening_prices(const Market& market) {
  constexpr unsigned precision = 32;
  const SparseRows& values = market.values;
  std::vector<Integer> spent(market.game.alternative_count(), 1);
  for (Index group = 0; group < market.game.group_count(); ++group) {
    Rational total;
    for (const Index id : values.number_ids_of(group)) {
      total += values.numbers[id];
    }
    const Rational rate = (market.game.detail().money[group] << precision) / total;
    for (std::size_t at = values.columns.start(group); at < values.columns.stop(group); ++at) {
      spent[values.columns.item(at)] += ceil(values.number_at(at) * rate);
    }
  }
  Prices prices;
  for (Integer& amount : spent) {
    prices.emplace_back(std::move(amount), Integer(1) << precision);
  }
  return prices;
}

Repair::Repair(const Market& market, Meter& meter)
    : market_(market),
      meter_(meter),
      valuers_(market.values.columns.transposed(market.game.alternative_count())),
      anchor_(market.game.group_count()) {
  // Rows and valuers are both in increasing order, so a group meets its entries one by one.
  std::vector<Index> seen(market.game.group_count());
  valuer_offsets_.reserve(valuers_.item_count());
  for (std::size_t at = 0; at < valuers_.item_count(); ++at) {
    valuer_offsets_.push_back(seen[valuers_.item(at)]++);
  }
}

Prices Repair::improve(Prices prices, const CriticalSets& critical, const Levels& levels) {
  base_ = std::move(prices);
  log_base_ = fixed_logs(base_);
  for (const Index alternative : form_clusters(critical, levels)) {
    settle(cluster_of_[alternative]);
  }
  for (Index alternative = 0; alternative < base_.size(); ++alternative) {
    base_[alternative] *= clusters_[cluster_of_[alternative]].scale;
    meter_.saw_bits(base_[alternative].bits());
  }
  return std::move(base_);
}

/// Makes a cluster of each connected part of a level. Returns an alternative from each that has to
/// move, in the order in which they do.
std::vector<Index> Repair::form_clusters(const CriticalSets& critical, const Levels& levels) {
  DisjointSets joined(size_of(base_));
  for (Index set = 0; set < critical.sets.size(); ++set) {
    const Index paid = levels.shipments.sinks[set].front();
    for (const Index alternative : critical.sets[set]) {
      if (levels.level_of_sink[alternative] == levels.level_of_sink[paid]) {
        joined.unite(alternative, paid);
      }
    }
  }
  cluster_of_ = joined.labels();
  clusters_.assign(joined.set_count(), {});
  for (Index alternative = 0; alternative < base_.size(); ++alternative) {
    clusters_[cluster_of_[alternative]].alternatives.push_back(alternative);
  }
  for (Index group = 0; group < anchor_.size(); ++group) {
    const Index paid = levels.shipments.sinks[critical.set_of_group[group]].front();
    anchor_[group] = market_.values.position_of(group, paid);
    clusters_[cluster_of_[paid]].groups.push_back(group);
    clusters_[cluster_of_[paid]].money += market_.game.detail().money[group];
  }

  std::vector<Index> movers;
  for (Cluster& cluster : clusters_) {
    const Index first = cluster.alternatives.front();
    const Rational& ratio = levels.of(first).ratio;
    // A part without money is one alternative that is critical for nobody.
    cluster.base_total = ratio.is_zero() ? base_[first] : cluster.money / ratio;
    if (market_.valued[first] && ratio != 1) {
      movers.push_back(first);
    }
  }
  const auto ratio_of = [&](Index x) -> const Rational& { return levels.of(x).ratio; };
  std::ranges::stable_sort(movers, {}, ratio_of);
  const auto rising = std::ranges::upper_bound(movers, Rational(1), {}, ratio_of);
  std::reverse(rising, movers.end());
  std::rotate(movers.begin(), rising, movers.end());
  return movers;
}

void Repair::settle(Index cluster) {
  while (true) {
    meter_.checkpoint("repair");
    Cluster& moving = clusters_[cluster];
    Rational target = moving.money / moving.base_total;
    if (target == moving.scale) {
      return;
    }
    ++meter_.work.minor_steps;
    const bool rising = target > moving.scale;
    const FixedLog reach =
        target.is_zero() ? unlimited_reach : std::abs(fixed_log(target) - moving.log_scale);
    std::optional<Obstacle> obstacle = nearest_obstacle(cluster, rising, reach);
    if (obstacle) {
      Rational at_tie = rising ? moving.scale * obstacle->room : moving.scale / obstacle->room;
      if (rising ? at_tie < target : at_tie > target) {
        target = std::move(at_tie);
      } else {
        obstacle.reset();
      }
    }
    ensure(!target.is_zero(), "a valued alternative becomes critical as its price falls");
    moving.scale = std::move(target);
    moving.log_scale = fixed_log(moving.scale);
    meter_.saw_bits(moving.scale.bits());
    if (!obstacle) {
      return;
    }
    cluster = merge(cluster, obstacle->cluster);
  }
}

/// As a cluster rises, its groups may come to tie with alternatives outside. As it falls, groups
/// outside may come to tie with its alternatives. Ties clearly beyond `reach` are left out.
std::optional<Repair::Obstacle> Repair::nearest_obstacle(Index cluster, bool rising,
                                                         FixedLog reach) {
  const Lists& columns = market_.values.columns;
  least_log_slack_ = reach;
  closest_.clear();
  if (rising) {
    for (const Index group : clusters_[cluster].groups) {
      for (std::size_t at = columns.start(group); at < columns.stop(group); ++at) {
        if (cluster_at(at) != cluster) {
          consider({anchor_[group], at});
        }
      }
    }
  } else {
    for (const Index alternative : clusters_[cluster].alternatives) {
      for (std::size_t at = valuers_.start(alternative); at < valuers_.stop(alternative); ++at) {
        const Index group = valuers_.item(at);
        if (cluster_at(anchor_[group]) != cluster) {
          consider({anchor_[group], columns.start(group) + valuer_offsets_[at]});
        }
      }
    }
  }

  return exactly_nearest(rising);
}

/// Decides among the rivals that logarithms cannot tell apart. Prices are long and values short, so
/// the rivals between each two alternatives are first compared by their values alone.
std::optional<Repair::Obstacle> Repair::exactly_nearest(bool rising) {
  const SparseRows& values = market_.values;
  const auto alternatives_of = [&](const Near& near) {
    return std::pair(values.columns.item(near.rival.anchor), values.columns.item(near.rival.entry));
  };
  const auto value_ratio = [&](const Near& near) {
    return Quotient(values.number_at(near.rival.anchor), values.number_at(near.rival.entry));
  };
  std::erase_if(closest_,
                [&](const Near& near) { return near.log_slack > least_log_slack_ + slack_margin; });
  std::ranges::sort(closest_, {}, alternatives_of);
  std::optional<std::pair<Quotient, Index>> nearest;
  for (auto near = closest_.begin(); near != closest_.end();) {
    const auto [anchor, entry] = alternatives_of(*near);
    Quotient slack = value_ratio(*near);
    while (++near != closest_.end() && alternatives_of(*near) == std::pair(anchor, entry)) {
      slack = std::min(slack, value_ratio(*near));
    }
    slack *= Quotient(base_[entry], base_[anchor]);
    slack *= Quotient(clusters_[cluster_of_[entry]].scale, clusters_[cluster_of_[anchor]].scale);
    if (!nearest || slack < nearest->first) {
      nearest.emplace(std::move(slack), cluster_of_[rising ? entry : anchor]);
    }
  }
  return nearest ? std::optional(Obstacle{nearest->second, nearest->first.reduced()})
                 : std::nullopt;
}

void Repair::consider(const Rival& rival) {
  const FixedLog log_slack = log_value_for_price(rival.anchor) - log_value_for_price(rival.entry);
  if (log_slack <= least_log_slack_ + slack_margin) {
    least_log_slack_ = std::min(least_log_slack_, log_slack);
    closest_.push_back({log_slack, rival});
  }
}

FixedLog Repair::log_value_for_price(std::size_t position) const {
  return market_.log_value_at(position) - log_base_[market_.values.columns.item(position)] -
         clusters_[cluster_at(position)].log_scale;
}

Index Repair::cluster_at(std::size_t position) const {
  return cluster_of_[market_.values.columns.item(position)];
}

/// The smaller cluster takes on the scale of the larger, which is returned.
Index Repair::merge(Index a, Index b) {
  if (clusters_[a].alternatives.size() < clusters_[b].alternatives.size()) {
    std::swap(a, b);
  }
  Cluster& kept = clusters_[a];
  const Cluster absorbed = std::exchange(clusters_[b], {});
  const Rational conversion = absorbed.scale / kept.scale;
  for (const Index alternative : absorbed.alternatives) {
    base_[alternative] *= conversion;
    log_base_[alternative] = fixed_log(base_[alternative]);
    cluster_of_[alternative] = a;
    kept.alternatives.push_back(alternative);
  }
  kept.groups.insert(kept.groups.end(), absorbed.groups.begin(), absorbed.groups.end());
  kept.money += absorbed.money;
  kept.base_total += absorbed.base_total * conversion;
  return a;
}

}  // namespace aliquot::detail
