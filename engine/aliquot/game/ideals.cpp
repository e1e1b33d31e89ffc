#include "aliquot/game/ideals.hpp"

#include <utility>

#include "aliquot/base/distinct_lists.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/exact/number_pool.hpp"
#include "aliquot/game/kind.hpp"

namespace aliquot::detail {

/// Ballots differ far more in the alternatives that they name than in their lists of values, so
/// each distinct list is divided by its sum only once.
CellNumbers peaks_of(const Game& game) {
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

Rational proportion_of(const Rational& value, unsigned elasticity) {
  constexpr std::uint64_t most_bits = 4'000'000;
  if (elasticity > 1 && value.bits() * elasticity > most_bits) {
    throw LimitError("a value to the power of the elasticity would have over 4,000,000 bits");
  }
  return pow(value, elasticity);
}

CellNumbers proportions_of(const Game& game, Model model) {
  const SparseRows& values = game.detail().values;
  if (!models_in(game, model).has(Model::ces)) {
    return {values.number_ids, values.numbers};
  }
  struct Power {
    unsigned exponent = 0;
    Index id = no_index;
  };
  std::vector<Power> last_powers(values.numbers.size());
  NumberPool numbers;
  std::vector<Index> ids;
  ids.reserve(values.number_ids.size());
  for (Index group = 0; group < game.group_count(); ++group) {
    const unsigned exponent = game.model(group, model) == Model::ces ? game.elasticity(group) : 1;
    for (const Index id : values.number_ids_of(group)) {
      if (last_powers[id].exponent != exponent) {
        last_powers[id] = {exponent, numbers.add(proportion_of(values.numbers[id], exponent))};
      }
      ids.push_back(last_powers[id].id);
    }
  }
  return {std::move(ids), std::move(numbers).release()};
}

}  // namespace aliquot::detail
