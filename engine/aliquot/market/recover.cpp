#include "aliquot/market/recover.hpp"

#include <algorithm>
#include <optional>

#include "aliquot/base/disjoint_sets.hpp"

namespace aliquot::detail {
namespace {

/// Kruskal's algorithm: the earliest ties that close no cycle.
std::vector<Tie> spanning_forest(const std::vector<Tie>& ties, Index alternative_count) {
  DisjointSets trees(alternative_count);
  std::vector<Tie> forest;
  for (const Tie& tie : ties) {
    if (trees.unite(tie[0].alternative, tie[1].alternative)) {
      forest.push_back(tie);
    }
  }
  return forest;
}

/// To a power of 2 as its denominator, and at least so many significant bits.
Rational rounded(const Rational& number, std::uint64_t bits) {
  const std::uint64_t zeros = number.denominator().bits() -
                              std::min(number.denominator().bits(), number.numerator().bits());
  return {floor_divide(number.numerator() << (bits + zeros), number.denominator()),
          Integer(1) << (bits + zeros)};
}

/// An entry in a full tree, which a group at home elsewhere may prefer.
struct Lure {
  std::size_t home;
  std::size_t entry;
  FixedLog lead;
};

/// `full_tree_of` has no_index outside the full trees.
std::vector<Lure> lures_of(const Market& market, const Guess& guess, const Prices& prices,
                           const std::vector<Index>& full_tree_of) {
  const Lists& columns = market.values.columns;
  const std::vector<FixedLog> marks = market.gauge.marks(prices);
  const auto gap_at = [&](std::size_t at) {
    return marks[columns.item(at)] - market.value_mark_at(at);
  };
  std::vector<Lure> lures;
  for (Index group = 0; group < market.group_count(); ++group) {
    const std::size_t home = market.values.position_of(group, guess.home[group]);
    for (std::size_t at = columns.start(group); at < columns.stop(group); ++at) {
      const Index tree = full_tree_of[columns.item(at)];
      if (tree != no_index && tree != full_tree_of[guess.home[group]]) {
        lures.push_back({home, at, gap_at(home) - gap_at(at)});
      }
    }
  }
  return lures;
}

/// A tree whose caps add up to just its money takes that at any higher prices too. Each is raised
/// until it lures nobody away. That may raise others in turn, so the Bellman-Ford method finds on
/// the marks which lure decides, and in which order to follow them.
void raise_full_trees(const Market& market, const Guess& guess, const Lists& full_trees,
                      Prices& prices) {
  constexpr int most_rounds = 100;  // A wrong guess may hold a cycle.
  const SparseRows& values = market.values;
  std::vector<Index> full_tree_of(prices.size(), no_index);
  for (Index tree = 0; tree < full_trees.size(); ++tree) {
    for (const Index x : full_trees[tree]) {
      full_tree_of[x] = tree;
    }
  }
  const auto tree_at = [&](std::size_t at) { return full_tree_of[values.columns.item(at)]; };
  struct Rise {
    std::size_t time = 0;
    FixedLog height = 0;
    const Lure* cause = nullptr;
  };
  const std::vector<Lure> lures = lures_of(market, guess, prices, full_tree_of);
  std::vector<Rise> rises(full_trees.size());
  std::size_t time = 0;
  for (int round = 0; round < most_rounds; ++round) {
    spend(lures.size());
    const std::size_t start = time;
    for (const Lure& lure : lures) {
      const Index from = tree_at(lure.home);
      const FixedLog height = lure.lead + (from == no_index ? 0 : rises[from].height);
      if (Rise& rise = rises[tree_at(lure.entry)]; height > rise.height + 4 * fixed_log_error) {
        rise = {++time, height, &lure};
      }
    }
    if (time == start) {
      break;
    }
  }
  std::erase_if(rises, [](const Rise& rise) { return rise.cause == nullptr; });
  std::ranges::sort(rises, {}, &Rise::time);
  const auto gap_at = [&](std::size_t at) {
    return prices[values.columns.item(at)] / values.number_at(at);
  };
  for (const Rise& rise : rises) {
    const Rational move = gap_at(rise.cause->home) / gap_at(rise.cause->entry);
    for (const Index x : full_trees[tree_at(rise.cause->entry)]) {
      prices[x] *= move;
    }
  }
}

}  // namespace

std::vector<Integer> money_at_home(const Market& market, const Guess& guess) {
  std::vector<Integer> money(market.alternative_count);
  for (Index group = 0; group < market.group_count(); ++group) {
    money[guess.home[group]] += market.money[group];
  }
  return money;
}

Prices recover_prices(const Market& market, const Guess& guess,
                      const std::optional<Estimate>& estimate, bool roughly) {
  const Gauge& gauge = market.gauge;
  const std::vector<Rational>& values = market.values.numbers;
  const std::vector<Tie> forest = spanning_forest(guess.ties, market.alternative_count);
  std::vector<Index> ends;
  for (const Tie& tie : forest) {
    ends.insert(ends.end(), {tie[0].alternative, tie[1].alternative});
  }
  const Lists ends_at = Lists::by_key(ends, market.alternative_count);

  const std::vector<Integer> money_at = money_at_home(market, guess);
  Prices prices(market.alternative_count, gauge.no_move());
  Lists full_trees;
  std::vector<bool> is_reached(market.alternative_count);
  for (Index root = 0; root < prices.size(); ++root) {
    if (is_reached[root]) {
      continue;
    }
    std::vector<Index> tree{root};
    Integer money;
    for (std::size_t k = 0; k < tree.size(); ++k) {
      is_reached[tree[k]] = true;
      money += money_at[tree[k]];
      for (const Index end : ends_at[tree[k]]) {
        const TiedEntry& near = forest[end / 2][end % 2];
        const TiedEntry& far = forest[end / 2][1 - end % 2];
        if (!is_reached[far.alternative]) {
          prices[far.alternative] =
              gauge.moved(prices[tree[k]], gauge.gap(values[far.value_id], values[near.value_id]));
          if (roughly && market.is_long(prices[far.alternative])) {
            prices[far.alternative] = rounded(prices[far.alternative], market.fine_bits + 32);
          }
          tree.push_back(far.alternative);
        }
      }
    }
    if (money.is_zero() && !gauge.is_additive() && !estimate) {
      continue;
    }
    Takers takers = Takers::of(tree, prices);
    const Rational total = takers.open_prices;
    const std::optional<Rational> clearing = gauge.clearing_move(takers, prices, money);
    Rational move = clearing ? *clearing : money / total;
    if (estimate &&  // The root has not moved, so its price becomes the move.
        abs(gauge.gap(move, estimate->prices[root]) - gauge.no_move()) > estimate->tolerance) {
      move = estimate->prices[root];
    }
    for (const Index x : tree) {
      prices[x] = std::max(gauge.moved(prices[x], move), Rational());
    }
    const auto is_full = [&](Index x) {
      return gauge.cap(x) != nullptr && prices[x] >= *gauge.cap(x);
    };
    if (std::ranges::all_of(tree, is_full)) {
      full_trees.append(tree);
    }
  }
  if (full_trees.size() > 0 && !estimate) {
    raise_full_trees(market, guess, full_trees, prices);
  }
  return prices;
}

}  // namespace aliquot::detail
