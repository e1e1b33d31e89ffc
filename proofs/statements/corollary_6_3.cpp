// For strictly concave utilities, linear programming finds an equilibrium.

#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {

std::string corollary_6_3(Trial& trial) {
  const Family family(trial, {4, 3, 1}, {8, 6, 1, 5}, 20);
  int solved = 0;
  family.for_each([&](const Game& game) {
    const aliquot::Equilibrium solution =
        checked_solution(game, Model::concave, {.method = aliquot::Method::lp});
    expect(solution.distribution == checked_solution(game, Model::concave).distribution,
           "linear programs and flows give the same distribution");
    if (is_spot_checked(++solved)) {
      trial.certify("equilibrium", game, Model::concave, solution);
    }
  });

  // The concave model takes any positive value as an approval, whatever its size.
  const Family valued(trial, {2, 2, 2}, {5, 4, 4, 3}, 5);
  valued.for_each([](const Game& game) { checked_solution(game, Model::concave); });
  return fmt::format(
      "checked on {}: linear programs that raise the least amount, level by level, give an "
      "equilibrium, with the distribution that flows give. Flows also give one on {}, where each "
      "positive value is an approval",
      family.description(), valued.description());
}

}  // namespace statements
