#pragma once

#include <iosfwd>

#include "aliquot/lp/solve.hpp"

namespace aliquot {

/// Writes the program, its outcome and the witness, for aliquot-check; see docs/linear-programs.md.
void write_certificate(std::ostream& stream, const LinearProgram& program, const LpResult& result);

}  // namespace aliquot
