#pragma once

namespace aliquot::detail {

/// GMP and FLINT cannot recover from a failed allocation, and by default they abort. A program
/// calls this once, at its start, to have `handler` end the process instead.
void on_arithmetic_out_of_memory(void (*handler)());

inline constinit thread_local bool caches_will_be_freed = false;

void arrange_to_free_caches();

/// FLINT and MPFR keep a cache for each thread, and do not free it when the thread ends. Numbers
/// may outlive that: FLINT frees a block of them with the last one, in whichever thread.
inline void free_caches_when_thread_ends() {
  if (!caches_will_be_freed) [[unlikely]] {
    arrange_to_free_caches();
  }
}

}  // namespace aliquot::detail
