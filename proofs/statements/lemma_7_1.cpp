// l1 utilities: the equilibria are the profiles in which nobody pays for an alternative that gets
// more than at her peak.

#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {

std::string lemma_7_1(Trial& trial) {
  const auto is_within_peak = [](const Position& agent, Index x) {
    return agent.outcome[x] <= agent.values[x] / total(agent.values);
  };
  const Family family(trial, {2, 3, 2}, {4, 4, 4, 3}, 10);
  return fmt::format(
      "checked on {}: paying for nothing oversupplied agrees with best responses on {}",
      family.description(),
      compare_condition(trial, family, Model::l1, pays_only_for(is_within_peak)));
}

}  // namespace statements
