#include "aliquot/models/leontief/lengths.hpp"

#include <algorithm>
#include <optional>

#include "aliquot/models/leontief/bounds.hpp"
#include "aliquot/models/leontief/level_set.hpp"

namespace aliquot::detail {

Lengths lengths_of(const Game& game, const Distribution& equilibrium) {
  const SparseRows& values = game.detail().values;
  const std::optional<Game> scaled = std::ranges::all_of(values.numbers, &Rational::is_integer)
                                         ? std::nullopt
                                         : std::optional(with_natural_values(game));
  const Game& natural = scaled ? *scaled : game;
  const EncodingBounds bounds = encoding_bounds(natural);
  Lengths lengths{0, encoding_length(point_of(natural, equilibrium)), bounds.encoding_length, 0,
                  bounds.distribution_denominator.bits()};
  for (Index group = 0; group < game.group_count(); ++group) {
    lengths.input += encoding_length(game.count(group)) + encoding_length(game.weight(group));
    for (const Index id : values.number_ids_of(group)) {
      lengths.input += encoding_length(values.numbers[id]);
    }
  }
  for (const Rational& amount : equilibrium) {
    lengths.denominator = std::max(lengths.denominator, amount.denominator().bits());
  }
  return lengths;
}

}  // namespace aliquot::detail
