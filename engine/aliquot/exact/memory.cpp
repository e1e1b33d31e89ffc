#include "aliquot/exact/memory.hpp"

#include <cstdlib>

#include "aliquot/exact/flint.hpp"

namespace aliquot::detail {
namespace {

void (*out_of_memory)() = std::abort;

void* checked(void* block, std::size_t size) {
  if (block == nullptr && size != 0) {
    out_of_memory();
  }
  return block;
}

void* allocate(std::size_t size) { return checked(std::malloc(size), size); }
void* reallocate(void* block, std::size_t size) { return checked(std::realloc(block, size), size); }

void* allocate_zeroed(std::size_t count, std::size_t size) {
  return checked(std::calloc(count, size), count * size);
}

struct CacheOwner {
  ~CacheOwner() {
    flint_cleanup();
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  }
};

}  // namespace

void arrange_to_free_caches() {
  thread_local const CacheOwner owner;
  caches_will_be_freed = true;
}

void on_arithmetic_out_of_memory(void (*handler)()) {
  out_of_memory = handler;
  __flint_set_memory_functions(allocate, allocate_zeroed, reallocate, std::free);
  mp_set_memory_functions(
      allocate, [](void* block, std::size_t, std::size_t size) { return reallocate(block, size); },
      [](void* block, std::size_t) { std::free(block); });
}

}  // namespace aliquot::detail
