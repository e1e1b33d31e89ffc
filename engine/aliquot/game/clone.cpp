#include "aliquot/game/clone.hpp"

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/game/game_builder.hpp"

namespace aliquot {

/// The game's unit of money is 1/D, so a group has as many clones as it has money.
Game cloned_game(const Game& game, std::uint64_t max_values) {
  const detail::GameData& data = game.detail();
  Integer value_count;
  for (Index group = 0; group < game.group_count(); ++group) {
    value_count += data.money[group] * data.values.columns[group].size();
  }
  if (value_count > max_values) {
    throw LimitError(fmt::format(
        "the cloned game would have {} agents with {} values, past the limit of {} values; "
        "every solver takes the weights as they are",
        detail::readable(data.total_money), detail::readable(value_count), max_values));
  }

  detail::GameBuilder builder(
      Limits{.agents = max_values, .alternatives = game.alternative_count()});
  for (const std::string& id : game.alternatives()) {
    builder.add_alternative(id);
  }
  for (Index group = 0; group < game.group_count(); ++group) {
    const std::vector<Entry> values = game.values(group);
    for (Integer clone; clone < data.money[group]; clone += 1) {
      for (const auto& [alternative, value] : values) {
        builder.add_value(alternative, builder.value_id(value));
      }
      builder.add_group(1, detail::GameBuilder::one, game.name(group), data.taste(group));
    }
  }
  Game cloned = std::move(builder).build();
  cloned.set_caps(data.caps);
  if (data.elasticity) {
    cloned.set_elasticity(*data.elasticity);
  }
  return cloned;
}

}  // namespace aliquot
