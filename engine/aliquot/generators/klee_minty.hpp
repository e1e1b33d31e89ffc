#pragma once

#include <cstdint>
#include <iosfwd>

namespace aliquot::detail {

/// Writes a Klee-Minty cube as free MPS. Its optimum is -5^dimension, and a simplex method that
/// takes the steepest reduced cost visits all its vertices.
void write_klee_minty(std::ostream& stream, std::uint64_t dimension);

}  // namespace aliquot::detail
