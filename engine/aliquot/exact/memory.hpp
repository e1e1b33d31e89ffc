#pragma once

namespace aliquot::detail {

/// GMP and FLINT cannot recover from a failed allocation, and by default they abort. A program
/// calls this once, at its start, to have `handler` end the process instead.
void on_arithmetic_out_of_memory(void (*handler)());

}  // namespace aliquot::detail
