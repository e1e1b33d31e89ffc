#pragma once

#include <iosfwd>

#include "aliquot/lp/solve.hpp"

namespace aliquot {

/// The program as JSON, for aliquot-check --program.
void write_program(std::ostream& stream, const LinearProgram& program);

/// Writes the program, its outcome and the witness, for aliquot-check; see docs/linear-programs.md.
void write_certificate(std::ostream& stream, const LinearProgram& program, const LpResult& result);

}  // namespace aliquot
