#include "cli/memory.hpp"

#include <cstdint>
#include <cstdlib>
#include <new>

#if defined(__GLIBC__) && !defined(ALIQUOT_SANITIZED)

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

namespace {

constexpr int megabyte = 1 << 20;

constexpr int large_block = 4 * megabyte;

/// Larger blocks go back to the system when they are freed, and must be zeroed anew.
constexpr int largest_reused_block = 32 * megabyte;

/// Only a hint, so a failure does not matter.
void advise_large_pages(void* start, std::size_t size) {
  const std::size_t into_page =
      reinterpret_cast<std::uintptr_t>(start) % static_cast<std::size_t>(getpagesize());
  madvise(static_cast<char*>(start) - into_page, size + into_page, MADV_HUGEPAGE);
}

}  // namespace

void* operator new(std::size_t size) {
  void* const block = std::malloc(size);
  if (block == nullptr) {
    throw std::bad_alloc();
  }
  if (size >= large_block) {
    advise_large_pages(block, size);
  }
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }

void aliquot::cli::prefer_large_pages() {
  constexpr int usual_pad = megabyte / 8;
  constexpr int first_heap = 24 * megabyte;
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_MMAP_THRESHOLD, largest_reused_block);
  mallopt(M_TRIM_THRESHOLD, 8 * largest_reused_block);

  // Makes the heap grow once by enough for a city's election, and keeps that.
  mallopt(M_TOP_PAD, first_heap);
  char* const start = static_cast<char*>(sbrk(0));
  void* volatile const block = std::malloc(megabyte);
  advise_large_pages(start, static_cast<std::size_t>(static_cast<char*>(sbrk(0)) - start));
  std::free(block);
  mallopt(M_TOP_PAD, usual_pad);
}

#else

void aliquot::cli::prefer_large_pages() {}

#endif
