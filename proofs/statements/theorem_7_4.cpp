// For l1 utilities a greedy method finds an equilibrium.

#include "statements/harness/compare.hpp"
#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {

std::string theorem_7_4(Trial& trial) {
  const Family family(trial, {3, 3, 2}, {8, 6, 9, 5}, 20);
  const Sides differing = compare_orders(trial, family, Model::l1);
  return fmt::format(
      "checked on {}: the greedy method gives an equilibrium, with the alternatives as listed and "
      "in "
      "reverse; the two distributions differ in {} games and agree in {}. Running time is not "
      "tested",
      family.description(), differing.yes, differing.no);
}

}  // namespace statements
