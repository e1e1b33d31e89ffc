#include "aliquot/lp/program.hpp"

#include <stdexcept>
#include <utility>

namespace aliquot {

void detail::require_well_formed(const LinearProgram& program) {
  std::vector<Index> last_row(program.variables.size(), no_index);
  for (Index row = 0; row < size_of(program.constraints); ++row) {
    for (const LinearProgram::Term& term : program.constraints[row].terms) {
      if (term.variable >= last_row.size()) {
        throw std::invalid_argument("a constraint names a variable that the program lacks");
      }
      if (std::exchange(last_row[term.variable], row) == row) {
        throw std::invalid_argument("a constraint names a variable twice");
      }
    }
  }
}

}  // namespace aliquot
