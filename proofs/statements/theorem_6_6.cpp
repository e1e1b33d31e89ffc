// For strictly convex utilities an equilibrium exists, and a greedy method finds one.

#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {

std::string theorem_6_6(Trial& trial) {
  const Family family(trial, {4, 3, 1}, {9, 6, 1, 5}, 20);
  const Sides differing = compare_orders(trial, family, Model::convex);
  return fmt::format(
      "checked on {}: the greedy method gives an equilibrium, with ties broken as listed and in "
      "reverse; the two distributions differ in {} games and agree in {}. Running time is not "
      "tested",
      family.description(), differing.yes, differing.no);
}

}  // namespace statements
