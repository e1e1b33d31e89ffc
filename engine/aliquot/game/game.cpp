#include "aliquot/game/game.hpp"

#include <utility>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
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
  if (builder.add_group(group.count, builder.weight_id(group.weight), group.name,
                        {group.model, group.elasticity}) == detail::no_index) {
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

unsigned Game::elasticity(Index group) const {
  const std::optional<unsigned> own = data_.taste(group).elasticity;
  if (!own && !data_.elasticity) {
    throw InputError("the ces model needs an elasticity, such as --elasticity 2");
  }
  return own ? *own : *data_.elasticity;
}

void Game::set_elasticity(unsigned elasticity) {
  data_.elasticity = detail::elasticity_from(elasticity);
}

void Game::set_caps(Caps caps) {
  if (!caps.empty() && caps.size() != alternative_count()) {
    throw InputError("the caps need a place for each alternative");
  }
  bool is_any = false;
  for (Index x = 0; x < caps.size(); ++x) {
    if (caps[x] && caps[x]->sign() < 0) {
      throw InputError(fmt::format("the cap of {} is negative", detail::quote(alternatives()[x])));
    }
    is_any |= caps[x].has_value();
  }
  data_.caps = is_any ? std::move(caps) : Caps();
}

unsigned detail::elasticity_from(const Rational& number) {
  if (!number.is_integer() || number < 2 || number > 1000) {
    throw InputError("an elasticity must be a whole number from 2 to 1000");
  }
  return static_cast<unsigned>(*number.numerator().to_int64());
}

}  // namespace aliquot
