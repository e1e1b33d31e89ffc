// For l1 utilities, a linear program decides whether a distribution is that of an equilibrium.

#include "statements/theorem_7_5.hpp"

#include <utility>

#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {

aliquot::LinearProgram l1_payment_program(const Game& game, const Distribution& distribution) {
  aliquot::LinearProgram program;
  for (const Rational& amount : distribution) {
    program.constraints.push_back({.lower = amount, .upper = amount});
  }
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    const Vector values = values_of(game, agent);
    aliquot::LinearProgram::Constraint spending{.upper = game.share(agent)};
    for (Index x = 0; x < values.size(); ++x) {
      const auto paid = static_cast<Index>(program.variables.size());
      program.variables.push_back({.lower = 0});
      program.constraints[x].terms.push_back({paid, 1});
      spending.terms.push_back({paid, 1});
      const Rational room = values[x] / total(values) - distribution[x];
      program.constraints.push_back({.terms = {{paid, room}}, .lower = 0});
    }
    program.constraints.push_back(std::move(spending));
  }
  return program;
}

std::string theorem_7_5(Trial& trial) {
  const auto is_feasible = [](const Game& game, const Distribution& distribution) {
    return solve_lp(l1_payment_program(game, distribution)).outcome == aliquot::LpOutcome::optimal;
  };
  const Family family(trial, {2, 3, 2}, {3, 3, 4, 2}, 4);
  return fmt::format(
      "checked on {}: the printed program, the engine's program and flows agree with a search of "
      "profiles on {}. Running time is not tested",
      family.description(), compare_decompositions(trial, family, Model::l1, is_feasible));
}

}  // namespace statements
