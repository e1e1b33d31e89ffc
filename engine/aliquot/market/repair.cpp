#include "aliquot/market/repair.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <utility>

#include "aliquot/base/disjoint_sets.hpp"
#include "aliquot/base/error.hpp"

namespace aliquot::detail {
namespace {

/// A slack is a sum of six marks, so two slacks that differ by more are in their true order.
constexpr FixedLog slack_margin = 12 * fixed_log_error;
constexpr FixedLog unlimited_reach = std::numeric_limits<FixedLog>::max() - slack_margin;
constexpr std::size_t few_rivals = 8;  // So many are compared exactly at once.

}  // namespace

/// Each group spreads its money in proportion to its values. Rounding up keeps the numbers short.
Prices opening_prices(const Market& market) {
  constexpr unsigned precision = 32;
  const SparseRows& values = market.values;
  std::vector<Integer> spent(market.alternative_count, 1);
  for (Index group = 0; group < market.group_count(); ++group) {
    Rational total;
    for (const Index id : values.number_ids_of(group)) {
      total += values.numbers[id];
    }
    const Rational rate = (market.money[group] << precision) / total;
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
      gauge_(market.gauge),
      meter_(meter),
      valuers_(market.values.columns.transposed(market.alternative_count)),
      fine_base_marks_(market.fine_scale, base_),
      anchor_(market.group_count()) {
  // Rows and valuers are both in increasing order, so a group meets its entries one by one.
  std::vector<Index> seen(market.group_count());
  valuer_offsets_.reserve(valuers_.item_count());
  for (std::size_t at = 0; at < valuers_.item_count(); ++at) {
    valuer_offsets_.push_back(seen[valuers_.item(at)]++);
  }
}

Prices Repair::improve(Prices prices, const CriticalSets& critical, const Levels& levels) {
  base_ = std::move(prices);
  base_marks_ = gauge_.marks(base_);
  fine_base_marks_.forget_all();
  for (const Index alternative : form_clusters(critical, levels)) {
    settle(cluster_of_[alternative]);
  }
  for (Index alternative = 0; alternative < base_.size(); ++alternative) {
    // A negative price takes nothing, as 0 does, and raising it to that does not raise F.
    base_[alternative] = std::max(
        gauge_.moved(base_[alternative], clusters_[cluster_of_[alternative]].move), Rational());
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
    clusters_[cluster_of_[paid]].money += market_.money[group];
  }

  std::vector<Index> movers;
  for (Cluster& cluster : clusters_) {
    const Index first = cluster.alternatives.front();
    const Rational& ratio = levels.of(first).ratio;
    cluster.move = gauge_.no_move();
    cluster.takers = gauge_.is_proportional() && !ratio.is_zero()
                         ? Takers{cluster.alternatives, cluster.money / ratio}
                         : Takers::of(cluster.alternatives, base_);
    if (market_.valued[first] && ratio != cluster.move) {
      movers.push_back(first);
    }
  }
  const auto ratio_of = [&](Index x) -> const Rational& { return levels.of(x).ratio; };
  std::ranges::stable_sort(movers, {}, ratio_of);
  const auto rising = std::ranges::upper_bound(movers, gauge_.no_move(), {}, ratio_of);
  std::reverse(rising, movers.end());
  std::rotate(movers.begin(), rising, movers.end());
  return movers;
}

void Repair::settle(Index cluster) {
  while (true) {
    meter_.checkpoint("repair");
    Cluster& moving = clusters_[cluster];
    std::optional<Rational> target = gauge_.clearing_move(moving.takers, base_, moving.money);
    if (target == moving.move) {
      return;
    }
    ++meter_.work.minor_steps;
    const bool rising = !target || *target > moving.move;
    if (target == 0 && !gauge_.is_additive()) {
      target.reset();  // Like an infinite price, that is out of reach.
    }
    const FixedLog reach =
        target ? std::abs(gauge_.mark(*target) - moving.move_mark) : unlimited_reach;
    std::optional<Obstacle> obstacle = nearest_obstacle(cluster, rising, reach);
    if (obstacle) {
      Rational at_tie = rising ? gauge_.moved(moving.move, obstacle->room)
                               : gauge_.gap(moving.move, obstacle->room);
      if (!target || (rising ? at_tie < *target : at_tie > *target)) {
        target = std::move(at_tie);
      } else {
        obstacle.reset();
      }
    }
    ensure(target.has_value(), "a cluster with no money, or no room for its money, meets a tie");
    moving.move = std::move(*target);
    moving.move_mark = gauge_.mark(moving.move);
    moving.fine_move_mark.reset();
    meter_.saw_bits(moving.move.bits());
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
  least_slack_mark_ = reach;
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
  std::erase_if(closest_, [&](const Near& near) {
    return near.slack_mark > least_slack_mark_ + slack_margin;
  });
  if (closest_.size() > few_rivals) {
    keep_finely_nearest();
  }
  return exactly_nearest(rising);
}

void Repair::keep_finely_nearest() {
  std::vector<Integer> slacks;
  slacks.reserve(closest_.size());
  for (const Near& near : closest_) {
    slacks.push_back(fine_gap(near.rival.entry) - fine_gap(near.rival.anchor));
  }
  const Integer bound = *std::ranges::min_element(slacks) + slack_margin;
  std::size_t kept = 0;
  for (std::size_t k = 0; k < slacks.size(); ++k) {
    if (slacks[k] <= bound) {
      closest_[kept++] = closest_[k];
    }
  }
  closest_.resize(kept);
}

Integer Repair::fine_gap(std::size_t position) {
  Cluster& cluster = clusters_[cluster_at(position)];
  if (!cluster.fine_move_mark) {
    cluster.fine_move_mark = market_.fine_scale.mark(cluster.move);
  }
  return fine_base_marks_[market_.values.columns.item(position)] + *cluster.fine_move_mark -
         market_.fine_value_marks[market_.values.number_ids[position]];
}

/// Decides among the rivals that marks cannot tell apart. Prices are long and values short, so
/// the rivals between each two alternatives are first compared by their values alone.
std::optional<Repair::Obstacle> Repair::exactly_nearest(bool rising) {
  const SparseRows& values = market_.values;
  const auto alternatives_of = [&](const Near& near) {
    return std::pair(values.columns.item(near.rival.anchor), values.columns.item(near.rival.entry));
  };
  const auto value_gap = [&](const Near& near) {
    return gauge_.rough_gap(values.number_at(near.rival.anchor),
                            values.number_at(near.rival.entry));
  };
  std::ranges::sort(closest_, {}, alternatives_of);
  std::optional<std::pair<Quotient, Index>> nearest;
  for (auto near = closest_.begin(); near != closest_.end();) {
    const auto [anchor, entry] = alternatives_of(*near);
    Quotient slack = value_gap(*near);
    while (++near != closest_.end() && alternatives_of(*near) == std::pair(anchor, entry)) {
      slack = std::min(slack, value_gap(*near));
    }
    gauge_.widen(slack, gauge_.rough_gap(base_[entry], base_[anchor]));
    gauge_.widen(slack, gauge_.rough_gap(clusters_[cluster_of_[entry]].move,
                                         clusters_[cluster_of_[anchor]].move));
    if (!nearest || slack < nearest->first) {
      nearest.emplace(std::move(slack), cluster_of_[rising ? entry : anchor]);
    }
  }
  return nearest ? std::optional(Obstacle{nearest->second, nearest->first.reduced()})
                 : std::nullopt;
}

void Repair::consider(const Rival& rival) {
  const FixedLog slack_mark = value_for_price(rival.anchor) - value_for_price(rival.entry);
  if (slack_mark <= least_slack_mark_ + slack_margin) {
    least_slack_mark_ = std::min(least_slack_mark_, slack_mark);
    closest_.push_back({slack_mark, rival});
  }
}

FixedLog Repair::value_for_price(std::size_t position) const {
  return market_.value_mark_at(position) - base_marks_[market_.values.columns.item(position)] -
         clusters_[cluster_at(position)].move_mark;
}

Index Repair::cluster_at(std::size_t position) const {
  return cluster_of_[market_.values.columns.item(position)];
}

/// The smaller cluster takes on the move of the larger, which is returned.
Index Repair::merge(Index a, Index b) {
  if (clusters_[a].alternatives.size() < clusters_[b].alternatives.size()) {
    std::swap(a, b);
  }
  Cluster& kept = clusters_[a];
  const Cluster absorbed = std::exchange(clusters_[b], {});
  const Rational conversion = gauge_.gap(absorbed.move, kept.move);
  for (const Index alternative : absorbed.alternatives) {
    base_[alternative] = gauge_.moved(base_[alternative], conversion);
    base_marks_[alternative] = gauge_.mark(base_[alternative]);
    fine_base_marks_.forget(alternative);
    cluster_of_[alternative] = a;
    kept.alternatives.push_back(alternative);
  }
  kept.groups.insert(kept.groups.end(), absorbed.groups.begin(), absorbed.groups.end());
  kept.money += absorbed.money;
  gauge_.join(kept.takers, absorbed.takers, conversion);
  return a;
}

}  // namespace aliquot::detail
