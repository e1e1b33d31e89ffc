#pragma once

#include <array>
#include <string_view>

namespace aliquot {

/// How an agent's values become her utility; see docs/models.md.
enum class Model { linear, leontief, cobb_douglas, concave, convex, l1, ces, l2 };

/// The six of the paper.
inline constexpr std::array all_models{Model::linear,  Model::leontief, Model::cobb_douglas,
                                       Model::concave, Model::convex,   Model::l1};

/// As files and the command line spell it: "cobb-douglas".
std::string_view to_string(Model model);

/// Throws InputError for an unknown name.
Model parse_model(std::string_view name);

}  // namespace aliquot
