#include "aliquot/models/linear.hpp"

#include <array>
#include <utility>

#include "aliquot/base/distinct_lists.hpp"
#include "aliquot/game/profile_builder.hpp"

namespace aliquot::detail {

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

Profile linear_equilibrium(const Game& game) {
  const Lists tops = top_alternatives(game);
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
