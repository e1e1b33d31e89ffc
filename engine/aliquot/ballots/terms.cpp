#include "aliquot/ballots/terms.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/game/kind.hpp"

namespace aliquot::detail {
namespace {

const Rational& budget_for_caps(const Background& background) {
  if (!background.budget || background.budget->is_zero()) {
    throw InputError(
        "a cap in money needs a budget, and there is none; give --budget AMOUNT, or a percentage");
  }
  return *background.budget;
}

Caps cost_caps(const Election& election, std::vector<std::string>& warnings) {
  Caps caps = election.background.costs;
  const auto uncosted = std::count(caps.begin(), caps.end(), std::nullopt);
  if (uncosted == std::ssize(caps)) {
    throw InputError("no alternative has a cost; give an amount or a percentage instead");
  }
  if (uncosted > 0) {
    const auto first = std::find(caps.begin(), caps.end(), std::nullopt) - caps.begin();
    warnings.push_back(fmt::format("--cap cost: there is no cost, and so no cap, for {}{}",
                                   quote(election.game.alternatives().begin()[first]),
                                   uncosted > 1 ? fmt::format(" and {} more", uncosted - 1) : ""));
  }
  const Rational& budget = budget_for_caps(election.background);
  for (std::optional<Rational>& cap : caps) {
    if (cap) {
      *cap /= budget;
    }
  }
  return caps;
}

Rational common_cap(std::string_view text, const Background& background) {
  const bool is_percentage = text.ends_with('%');
  Rational number;
  try {
    number = parse_rational(text.substr(0, text.size() - (is_percentage ? 1 : 0)));
  } catch (const InputError&) {
    throw InputError(quote(text) +
                     " is not cost, an amount such as 5000, or a percentage such as 10%");
  }
  if (number.sign() < 0) {
    throw InputError("a cap cannot be negative");
  }
  return number / (is_percentage ? 100 : budget_for_caps(background));
}

void add_cap(const std::string& text, Election& election, std::vector<std::string>& warnings) {
  Game& game = election.game;
  Caps caps = text == "cost"
                  ? cost_caps(election, warnings)
                  : Caps(game.alternative_count(), common_cap(text, election.background));
  for (Index x = 0; x < caps.size(); ++x) {
    if (const Rational* had = game.cap(x); had != nullptr && (!caps[x] || *had < *caps[x])) {
      caps[x] = *had;
    }
  }
  game.set_caps(std::move(caps));
}

}  // namespace

std::vector<std::string> impose(const Terms& terms, Election& election) {
  Game& game = election.game;
  Background& background = election.background;
  std::vector<std::string> warnings;
  const Model model = terms.model.value_or(background.model.value_or(Model::leontief));
  if (terms.model && !models_in(game, model).is_within({model})) {
    warnings.push_back(
        fmt::format("--model {} is only for the agents who name no model", to_string(model)));
  }
  background.model = common_model(game, model).value_or(model);
  if (terms.elasticity) {
    if (!models_in(game, model).has(Model::ces)) {
      throw InputError("--elasticity does not apply to " + kind_in_words(game, model));
    }
    located("--elasticity", [&] { game.set_elasticity(elasticity_from(*terms.elasticity)); });
  }
  if (terms.budget && !terms.caps.empty()) {
    background.budget = terms.budget;
  }
  for (const std::string& cap : terms.caps) {
    located("--cap", [&] { add_cap(cap, election, warnings); });
  }
  return warnings;
}

}  // namespace aliquot::detail
