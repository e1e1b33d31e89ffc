#include "aliquot/market/recover.hpp"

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

}  // namespace

Prices recover_prices(const Game& game, const Guess& guess) {
  const std::vector<Rational>& values = game.detail().values.numbers;
  const std::vector<Tie> forest = spanning_forest(guess.ties, game.alternative_count());
  std::vector<Index> ends;
  for (const Tie& tie : forest) {
    ends.insert(ends.end(), {tie[0].alternative, tie[1].alternative});
  }
  const Lists ends_at = Lists::by_key(ends, game.alternative_count());

  std::vector<Integer> money_at(game.alternative_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    money_at[guess.home[group]] += game.detail().money[group];
  }

  Prices prices(game.alternative_count());
  for (Index root = 0; root < prices.size(); ++root) {
    if (!prices[root].is_zero()) {
      continue;
    }
    std::vector<Index> tree{root};
    std::vector<Rational> relative{prices[root] = 1};
    Integer money;
    for (std::size_t k = 0; k < tree.size(); ++k) {
      money += money_at[tree[k]];
      for (const Index end : ends_at[tree[k]]) {
        const TiedEntry& near = forest[end / 2][end % 2];
        const TiedEntry& far = forest[end / 2][1 - end % 2];
        if (prices[far.alternative].is_zero()) {
          prices[far.alternative] = relative[k] * (values[far.value_id] / values[near.value_id]);
          tree.push_back(far.alternative);
          relative.push_back(prices[far.alternative]);
        }
      }
    }
    const Rational scale = money.is_zero() ? 1 : money / sum(relative);
    for (const Index alternative : tree) {
      prices[alternative] *= scale;
    }
  }
  return prices;
}

}  // namespace aliquot::detail
