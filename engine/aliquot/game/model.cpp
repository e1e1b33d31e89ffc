#include "aliquot/game/model.hpp"

#include "aliquot/base/names.hpp"

namespace aliquot {
namespace {

constexpr detail::Names<Model, 8> model_names{
    "model", {"linear", "leontief", "cobb-douglas", "concave", "convex", "l1", "ces", "l2"}};

}  // namespace

std::string_view to_string(Model model) { return model_names.of(model); }
Model parse_model(std::string_view name) { return model_names.parse(name); }

}  // namespace aliquot
