// Linear utilities: the equilibria are the profiles in which each pays only for what she values
// most.

#include <algorithm>

#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {

std::string proposition_4_1(Trial& trial) {
  const auto is_top = [](const Position& agent, Index x) {
    return agent.values[x] == std::ranges::max(agent.values);
  };
  const Family family(trial, {2, 3, 2}, {4, 4, 4, 3}, 10);
  const std::string profiles =
      compare_condition(trial, family, Model::linear, pays_only_for(is_top));
  family.for_each([](const Game& game) { checked_solution(game, Model::linear); });

  const Family small(trial, {2, 2, 2}, {3, 3, 3, 2}, 2);
  const std::string distributions = compare_decompositions(trial, small, Model::linear);
  return fmt::format(
      "checked on {}: paying only for top alternatives agrees with best responses on {}. On {}, "
      "the program of section 4 and flows agree with a search on {}",
      family.description(), profiles, small.description(), distributions);
}

}  // namespace statements
