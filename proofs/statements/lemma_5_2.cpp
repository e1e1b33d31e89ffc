// Leontief utilities: the equilibria are the profiles in which each pays only for critical
// alternatives. Section 5 adds that Cobb-Douglas utilities have the same ones.

#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

bool is_critical(const Position& agent, Index x) {
  for (Index y = 0; y < agent.values.size(); ++y) {
    if (agent.outcome[y] * agent.values[x] < agent.outcome[x] * agent.values[y]) {
      return false;
    }
  }
  return !agent.values[x].is_zero();
}

}  // namespace

std::string lemma_5_2(Trial& trial) {
  const Family family(trial, {2, 3, 2}, {4, 4, 4, 3}, 10);
  const Condition condition = pays_only_for(is_critical);
  const Random start = trial.random();
  const std::string leontief = compare_condition(trial, family, Model::leontief, condition);
  trial.random() = start;  // So that both models are tried on the same profiles.
  const std::string cobb_douglas = compare_condition(trial, family, Model::cobb_douglas, condition);
  return fmt::format(
      "checked on {}: paying only for critical alternatives agrees with best responses on {}, and "
      "for Cobb-Douglas utilities on {}",
      family.description(), leontief, cobb_douglas);
}

}  // namespace statements
