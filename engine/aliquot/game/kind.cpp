#include "aliquot/game/kind.hpp"

#include <bit>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"

namespace aliquot::detail {
namespace {

Model first_model(unsigned bits) { return static_cast<Model>(std::countr_zero(bits)); }

}  // namespace

Models models_in(const Game& game, Model model) {
  Models models = game.detail().own_models;
  if (game.detail().groups_with_model < game.group_count()) {
    models.add(model);
  }
  return models;
}

std::optional<Model> common_model(const Game& game, Model model) {
  const unsigned bits = models_in(game, model).bits;
  return std::has_single_bit(bits) ? std::optional(first_model(bits)) : std::nullopt;
}

bool is_in_paper(const Game& game, Model model) {
  return !game.has_caps() && common_model(game, model) == model &&
         !Models{Model::ces, Model::l2}.has(model);
}

void require_in_paper(const Game& game, Model model, std::string_view task) {
  if (!is_in_paper(game, model)) {
    throw InputError(fmt::format("{} cannot use {}", task,
                                 game.has_caps() ? "caps"
                                 : common_model(game, model) == model
                                     ? fmt::format("the {} model", to_string(model))
                                     : "agents with models of their own"));
  }
}

void require_playable(const Game& game, Model model) {
  const Models models = models_in(game, model);
  if (game.has_caps() && models.has(Model::convex)) {
    throw InputError(
        "the convex model takes no caps: under them, its equilibria depend on each agent's g");
  }
  if (game.has_caps() && models.has(Model::l2)) {
    throw InputError(
        "the l2 model takes no caps: Aliquot has no proved method for them; --model l1 has one");
  }
  for (Index group = 0; models.has(Model::ces) && group < game.group_count(); ++group) {
    if (game.model(group, model) == Model::ces) {
      game.elasticity(group);
    }
  }
}

std::string in_words(Models models) {
  std::string words = "the";
  const unsigned all = models.bits;
  for (unsigned bits = all; bits != 0; bits &= bits - 1) {
    words += bits == all ? " " : std::has_single_bit(bits) ? " and " : ", ";
    words += to_string(first_model(bits));
  }
  return words + (std::has_single_bit(all) ? " model" : " models");
}

std::string kind_in_words(const Game& game, Model model) {
  return in_words(models_in(game, model)) + (game.has_caps() ? " with caps" : "");
}

}  // namespace aliquot::detail
