#include "aliquot/models/linear.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "aliquot/base/distinct_lists.hpp"
#include "aliquot/game/profile_builder.hpp"

namespace aliquot::detail {
namespace {

Lists of_most_welfare(const Game& game, const Lists& tops) {
  const SparseRows& values = game.detail().values;
  std::vector<Rational> welfare(game.alternative_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    for (std::size_t at = values.columns.start(group); at < values.columns.stop(group); ++at) {
      welfare[values.columns.item(at)] += values.number_at(at) * game.count(group);
    }
  }
  const std::vector<Index> ranks = falling_ranks(welfare);
  Lists kept;
  for (Index group = 0; group < game.group_count(); ++group) {
    const Index best = std::ranges::min(tops[group], {}, [&](Index x) { return ranks[x]; });
    for (const Index x : tops[group]) {
      if (ranks[x] == ranks[best]) {
        kept.push(x);
      }
    }
    kept.close();
  }
  return kept;
}

}  // namespace

Lists top_alternatives(const Game& game) {
  const SparseRows& values = game.detail().values;
  Lists tops;
  tops.reserve(game.group_count(), values.number_ids.size());
  for (Index group = 0; group < game.group_count(); ++group) {
    Index top = values.number_ids_of(group).front();
    for (const Index id : values.number_ids_of(group)) {
      if (id != top && values.numbers[id] > values.numbers[top]) {
        top = id;
      }
    }
    for (std::size_t at = values.columns.start(group); at < values.columns.stop(group); ++at) {
      if (values.number_ids[at] == top) {
        tops.push(values.columns.item(at));
      }
    }
    tops.close();
  }
  return tops;
}

Profile linear_equilibrium(const Game& game, bool greatest_welfare) {
  const Lists tops =
      greatest_welfare ? of_most_welfare(game, top_alternatives(game)) : top_alternatives(game);
  ProfileBuilder builder(game);
  DistinctLists splits;  // Pairs of a weight and a number of parts, so as to divide once for each.
  std::vector<Index> amount_ids;
  for (Index group = 0; group < game.group_count(); ++group) {
    const Index parts = size_of(tops[group]);
    const auto [split, is_new] = splits.add(std::array{game.detail().weight_ids[group], parts});
    if (is_new) {
      amount_ids.push_back(builder.amount_id(game.share(group) / parts));
    }
    for (const Index alternative : tops[group]) {
      builder.pay(alternative, amount_ids[split]);
    }
    builder.close_strategy();
  }
  return std::move(builder).build();
}

}  // namespace aliquot::detail
