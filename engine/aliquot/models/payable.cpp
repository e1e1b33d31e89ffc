#include "aliquot/models/payable.hpp"

#include <algorithm>
#include <stdexcept>

#include "aliquot/game/peaks.hpp"
#include "aliquot/market/critical.hpp"
#include "aliquot/models/linear.hpp"

namespace aliquot::detail {
namespace {

/// The funded items of each list that pass a test, which `test_for` makes for the list. A test is
/// given an item's position.
template <typename TestFor>
Lists funded_where(const Lists& lists, const Distribution& distribution, TestFor test_for) {
  Lists kept;
  kept.reserve(lists.size(), lists.item_count());
  for (Index list = 0; list < lists.size(); ++list) {
    const auto passes = test_for(list);
    for (std::size_t at = lists.start(list); at < lists.stop(list); ++at) {
      if (passes(at) && !distribution[lists.item(at)].is_zero()) {
        kept.push(lists.item(at));
      }
    }
    kept.close();
  }
  return kept;
}

Lists least_funded(const Game& game, const Distribution& distribution) {
  const Lists& approved = game.detail().values.columns;
  const std::vector<Index> ranks = falling_ranks(distribution);
  return funded_where(approved, distribution, [&](Index group) {
    Index last = 0;
    for (const Index x : approved[group]) {
      last = std::max(last, ranks[x]);
    }
    return [&, last](std::size_t at) { return ranks[approved.item(at)] == last; };
  });
}

Lists critical(const Game& game, const Distribution& distribution) {
  Prices prices = distribution;
  std::ranges::replace(prices, Rational(), Rational(1));
  const CriticalSets critical = critical_sets(Market(game), prices);
  Lists payable;
  for (Index group = 0; group < game.group_count(); ++group) {
    // If she values an alternative that has nothing, only such ones are critical.
    const bool is_starved = std::ranges::any_of(game.detail().values.columns[group],
                                                [&](Index x) { return distribution[x].is_zero(); });
    payable.append(critical.sets[critical.set_of_group[group]].first(
        is_starved ? 0 : critical.sets[critical.set_of_group[group]].size()));
  }
  return payable;
}

Lists clear_leaders(const Game& game, const Distribution& distribution) {
  const Lists& approved = game.detail().values.columns;
  const std::vector<Index> ranks = falling_ranks(distribution);
  Distribution in_units = distribution;
  for (Rational& amount : in_units) {
    amount *= game.detail().total_money;
  }
  Lists payable;
  for (Index group = 0; group < game.group_count(); ++group) {
    const Index leader = std::ranges::min(approved[group], {}, [&](Index x) { return ranks[x]; });
    Index second = no_index;
    for (const Index x : approved[group]) {
      second = x != leader && (second == no_index || ranks[x] < ranks[second]) ? x : second;
    }
    Rational needed = game.detail().money_each(group);
    needed += second == no_index ? 0 : in_units[second];
    if (in_units[leader] >= needed) {
      payable.push(leader);
    }
    payable.close();
  }
  return payable;
}

Lists not_oversupplied(const Game& game, const Distribution& distribution) {
  const Lists& valued = game.detail().values.columns;
  const Peaks peaks = peaks_of(game);
  return funded_where(valued, distribution, [&](Index /*group*/) {
    return [&](std::size_t at) {
      return distribution[valued.item(at)] <= peaks.numbers[peaks.ids[at]];
    };
  });
}

}  // namespace

Lists payable_alternatives(const Game& game, Model model, const Distribution& distribution) {
  switch (model) {
    case Model::linear:
      return funded_where(top_alternatives(game), distribution,
                          [](Index) { return [](std::size_t) { return true; }; });
    case Model::leontief:
    case Model::cobb_douglas:
      return is_approval(game) ? least_funded(game, distribution) : critical(game, distribution);
    case Model::concave:
      return least_funded(game, distribution);
    case Model::convex:
      return clear_leaders(game, distribution);
    case Model::l1:
      return not_oversupplied(game, distribution);
  }
  throw std::invalid_argument("not a model");
}

}  // namespace aliquot::detail
