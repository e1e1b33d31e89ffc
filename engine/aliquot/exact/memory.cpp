#include "aliquot/exact/memory.hpp"

#include <cstdlib>

#include <gmp.h>

namespace aliquot::detail {
namespace {

void (*out_of_memory)() = nullptr;

void* checked(void* block, std::size_t size) {
  if (block == nullptr && size != 0) {
    if (out_of_memory != nullptr) {
      out_of_memory();
    }
    std::abort();
  }
  return block;
}

}  // namespace

void on_arithmetic_out_of_memory(void (*handler)()) {
  out_of_memory = handler;
  mp_set_memory_functions(
      allocate_for_arithmetic,
      [](void* block, std::size_t, std::size_t size) {
        return reallocate_for_arithmetic(block, size);
      },
      [](void* block, std::size_t) { std::free(block); });
}

bool handles_arithmetic_out_of_memory() { return out_of_memory != nullptr; }

void* allocate_for_arithmetic(std::size_t size) { return checked(std::malloc(size), size); }

void* allocate_zeroed_for_arithmetic(std::size_t count, std::size_t size) {
  return checked(std::calloc(count, size), count * size);
}

void* reallocate_for_arithmetic(void* block, std::size_t size) {
  return checked(std::realloc(block, size), size);
}

}  // namespace aliquot::detail
