#pragma once

// What kind of game this is, when the groups that name no model have `model`.

#include <optional>
#include <string>
#include <string_view>

#include "aliquot/game/game.hpp"

namespace aliquot::detail {

/// Those whose agents keep their alternatives in proportion, and so have prices under caps.
inline Models proportional_models() {
  return {Model::leontief, Model::cobb_douglas, Model::concave, Model::ces};
}

Models models_in(const Game& game, Model model);

/// Nothing for a mixed game.
std::optional<Model> common_model(const Game& game, Model model);

/// Whether it has no caps, and all agents have `model`, which is one of the paper's.
bool is_in_paper(const Game& game, Model model);

/// Throws an InputError that says what `task` cannot use, unless is_in_paper().
void require_in_paper(const Game& game, Model model, std::string_view task);

/// Throws InputError if an agent lacks an elasticity, or has a model that takes no caps.
void require_playable(const Game& game, Model model);

/// For a sentence: "the leontief model", or "the linear and l1 models".
std::string in_words(Models models);

/// The same for those of the game, and then "with caps" if it has any.
std::string kind_in_words(const Game& game, Model model);

}  // namespace aliquot::detail
