#pragma once

#include <cstddef>

namespace aliquot::detail {

/// GMP and FLINT cannot recover from a failed allocation, and by default they abort. A program
/// calls this once, at its start, to have `handler` end the process instead.
void on_arithmetic_out_of_memory(void (*handler)());

bool handles_arithmetic_out_of_memory();

// As malloc, calloc and realloc, but a failure ends the process.
void* allocate_for_arithmetic(std::size_t size);
void* allocate_zeroed_for_arithmetic(std::size_t count, std::size_t size);
void* reallocate_for_arithmetic(void* block, std::size_t size);

}  // namespace aliquot::detail
