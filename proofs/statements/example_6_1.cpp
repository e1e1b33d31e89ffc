// Two agents approve both of two alternatives. With g = sqrt for one and g = square for the other,
// there is no equilibrium.
//
// Each agent pays for a, for b or for both, which makes nine cases. Where she pays for x, and y is
// the other alternative, a best response needs a linear inequality:
// - With a strictly concave g, d_x <= d_y. Otherwise moving a little from x to y gains.
// - With a strictly convex g, d_x - s_x >= d_y, where s_x is her payment. Otherwise moving all of
//   s_x gains, since g rises more from d_y to d_y + s_x than from d_x - s_x to d_x.
// So an equilibrium would solve the linear program of its case.

#include <array>
#include <utility>
#include <vector>

#include "statements/definition/definition.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

using Support = std::array<bool, 2>;

constexpr std::array<Support, 3> supports{{{true, false}, {false, true}, {true, true}}};

constexpr Index payment(Index agent, Index alternative) { return 2 * agent + alternative; }

void add_agent(aliquot::LinearProgram& program, Index agent, Model shape, const Support& support) {
  const Rational share(1, 2);
  program.constraints.push_back({.terms = {{payment(agent, 0), 1}, {payment(agent, 1), 1}},
                                 .lower = share,
                                 .upper = share,
                                 .name = fmt::format("agent {} spends her share", agent + 1)});
  for (Index x = 0; x < 2; ++x) {
    aliquot::LinearProgram::Variable& variable = program.variables[payment(agent, x)];
    variable = {.lower = 0, .name = fmt::format("agent {} on {}", agent + 1, "ab"[x])};
    if (!support[x]) {
      variable.upper = 0;
      continue;
    }
    aliquot::LinearProgram::Constraint lead{
        // d_x - s_x - d_y
        .terms = {{payment(1 - agent, x), 1}, {payment(0, 1 - x), -1}, {payment(1, 1 - x), -1}},
        .name = fmt::format("agent {} does not gain by leaving {}", agent + 1, "ab"[x])};
    if (shape == Model::convex) {
      lead.lower = 0;
    } else {
      lead.terms.push_back({payment(agent, x), 1});
      lead.upper = 0;
    }
    program.constraints.push_back(std::move(lead));
  }
}

std::vector<aliquot::LinearProgram> support_cases(Model first_shape, Model second_shape) {
  std::vector<aliquot::LinearProgram> programs;
  for (const Support& first : supports) {
    for (const Support& second : supports) {
      aliquot::LinearProgram& program = programs.emplace_back();
      program.variables.resize(4);
      add_agent(program, 0, first_shape, first);
      add_agent(program, 1, second_shape, second);
    }
  }
  return programs;
}

/// A control. If both agents have this shape there are equilibria, and the programs must find some.
int feasible_cases(Model shape) {
  const Game game = game_of({{1, 1}, {1, 1}});
  int feasible = 0;
  for (const aliquot::LinearProgram& program : support_cases(shape, shape)) {
    if (const auto result = solve_lp(program); result.outcome == aliquot::LpOutcome::optimal) {
      const Vector& paid = result.primal;
      const Profile profile = profile_of(game, {{paid[0], paid[1]}, {paid[2], paid[3]}});
      expect(is_equilibrium_by_definition(game, shape, profile),
             "the solution of a control case is an equilibrium");
      ++feasible;
    }
  }
  expect(feasible > 0, "some control case is feasible");
  return feasible;
}

}  // namespace

std::string example_6_1(Trial& trial) {
  const std::vector<aliquot::LinearProgram> cases = support_cases(Model::concave, Model::convex);
  for (const aliquot::LinearProgram& program : cases) {
    trial.certify("lp-infeasible", program, solve_lp(program));
  }
  return fmt::format(
      "proved by certificate: there is no equilibrium, as in each of the {} cases of who pays for "
      "what, the linear conditions that best responses need are infeasible. As a control, {} cases "
      "are feasible if both agents are concave, and {} if both are convex",
      cases.size(), feasible_cases(Model::concave), feasible_cases(Model::convex));
}

}  // namespace statements
