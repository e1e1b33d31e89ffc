#include "aliquot/game/peaks.hpp"

#include <utility>

#include "aliquot/base/distinct_lists.hpp"
#include "aliquot/exact/number_pool.hpp"

namespace aliquot::detail {

/// Ballots differ far more in the alternatives that they name than in their lists of values, so
/// each distinct list is divided by its sum only once.
Peaks peaks_of(const Game& game) {
  const SparseRows& values = game.detail().values;
  DistinctLists value_lists;
  Lists peak_lists;
  NumberPool numbers;
  std::vector<Index> ids;
  ids.reserve(values.number_ids.size());
  for (Index group = 0; group < game.group_count(); ++group) {
    const auto [list, is_new] = value_lists.add(values.number_ids_of(group));
    if (is_new) {
      Rational total;
      for (const Index id : values.number_ids_of(group)) {
        total += values.numbers[id];
      }
      for (const Index id : values.number_ids_of(group)) {
        peak_lists.push(numbers.add(values.numbers[id] / total));
      }
      peak_lists.close();
    }
    ids.insert(ids.end(), peak_lists[list].begin(), peak_lists[list].end());
  }
  return {std::move(ids), std::move(numbers).release()};
}

}  // namespace aliquot::detail
