#include "aliquot/models/leontief/bounds.hpp"

#include <algorithm>

#include "aliquot/base/error.hpp"
#include "aliquot/game/kind.hpp"

namespace aliquot {

/// Join two alternatives if both are critical for one agent. Along a spanning tree of a component
/// with k alternatives, amounts stand in the ratio of integers up to vmax^(k-1), and they add up to
/// a multiple of 1/D. So each has a denominator that divides D s, for one sum s <= k vmax^(k-1) of
/// those integers. As k <= 2^(k-1), the product of all components' sums is at most (2 vmax)^(m-1).
/// A utility is an amount over one of the agent's values.
EncodingBounds encoding_bounds(const Game& game) {
  detail::require_in_paper(game, Model::leontief, "Lemma 5.4");
  const detail::SparseRows& values = game.detail().values;
  Integer greatest = 1;
  Integer product_of_greatest = 1;
  for (Index group = 0; group < game.group_count(); ++group) {
    Integer own = 1;
    for (const Index id : values.number_ids_of(group)) {
      if (!values.numbers[id].is_integer()) {
        throw InputError("the bounds need values that are natural numbers");
      }
      own = std::max(own, values.numbers[id].numerator());
    }
    greatest = std::max(greatest, own);
    product_of_greatest *= own;
  }
  Integer common_multiple = 1;
  for (auto id = values.number_ids.begin();
       id != values.number_ids.end() && common_multiple < product_of_greatest; ++id) {
    common_multiple = lcm(common_multiple, values.numbers[*id].numerator());
  }

  const Index m = game.alternative_count();
  const Integer& shares = game.detail().total_money;
  const Integer amount = shares * m * pow(greatest, m - 1);
  const Integer utility = amount * greatest;
  const Integer common =
      shares * pow(2 * greatest, m - 1) * std::min(product_of_greatest, common_multiple);
  // No amount or utility is above 1, so no numerator is longer than its denominator.
  return {amount, utility, common,
          m * (2 * amount.bits() + 1) + game.group_count() * (2 * utility.bits() + 1)};
}

Game with_natural_values(const Game& game) {
  detail::require_in_paper(game, Model::leontief, "Lemma 5.4");
  std::vector<Group> groups;
  for (Index k = 0; k < game.group_count(); ++k) {
    Group& group = groups.emplace_back(
        Group{game.values(k), game.count(k), game.weight(k), std::string(game.name(k))});
    Integer denominator = 1;
    for (const Entry& value : group.values) {
      denominator = lcm(denominator, value.amount.denominator());
    }
    for (Entry& value : group.values) {
      value.amount *= denominator;
    }
  }
  return {game.alternatives(), groups};
}

}  // namespace aliquot
