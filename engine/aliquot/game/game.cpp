#include "aliquot/game/game.hpp"

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/game/game_builder.hpp"

namespace aliquot {
namespace {

void add_group(detail::GameBuilder& builder, const Group& group) {
  for (const auto& [alternative, value] : group.values) {
    if (alternative >= builder.alternative_count()) {
      throw InputError(fmt::format("there is no alternative {}", alternative));
    }
    builder.add_value(alternative, builder.value_id(value));
  }
  if (builder.add_group(group.count, builder.weight_id(group.weight), group.name) ==
      detail::no_index) {
    throw InputError("no value is positive");
  }
}

Game build_game(const std::vector<std::string>& alternatives, const std::vector<Group>& groups) {
  detail::GameBuilder builder;
  for (const std::string& id : alternatives) {
    builder.add_alternative(id);
  }
  for (std::size_t k = 0; k < groups.size(); ++k) {
    detail::located([k] { return fmt::format("group {}", k); },
                    [&] { add_group(builder, groups[k]); });
  }
  return std::move(builder).build();
}

}  // namespace

Game::Game(const std::vector<std::string>& alternatives, const std::vector<Group>& groups)
    : Game(build_game(alternatives, groups)) {}

bool detail::is_approval(const Game& game) {
  for (Index group = 0; group < game.group_count(); ++group) {
    if (!all_equal(game.detail().values.number_ids_of(group))) {
      return false;
    }
  }
  return true;
}

std::vector<bool> detail::valued_alternatives(const Game& game) {
  const Lists& ballots = game.detail().values.columns;
  std::vector<bool> valued(game.alternative_count());
  for (std::size_t at = 0; at < ballots.item_count(); ++at) {
    valued[ballots.item(at)] = true;
  }
  return valued;
}

}  // namespace aliquot
