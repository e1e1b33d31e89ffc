#pragma once

// The result of a linear program in each output format. Its variables must have distinct names, and
// so must its constraints, as those of an MPS file do.

#include <iosfwd>

#include "aliquot/lp/solve.hpp"
#include "aliquot/text/json_writer.hpp"

namespace aliquot::detail {

/// The outcome in a sentence, and the nonzeros of its witness.
void write_lp_table(std::ostream& stream, const LinearProgram& program, const LpResult& result);

/// A line for the outcome, and one for each number of the witness.
void write_lp_csv(std::ostream& stream, const LinearProgram& program, const LpResult& result);

void write_lp_members(JsonWriter& json, const LinearProgram& program, const LpResult& result);

}  // namespace aliquot::detail
