#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace aliquot::detail {

/// Yields the positions of a few chosen bytes in a text, in order. It looks at 64 bytes at a time,
/// so the text must be followed by that many readable ones, as a Source's is.
template <std::size_t count>
class ByteFinder {
 public:
  ByteFinder(std::string_view text, std::array<char, count> wanted) : text_(text), wanted_(wanted) {
    restart(0);
  }

  /// The next position, or the size of the text once there is none.
  std::size_t next() {
    while (found_ == 0) {
      if (block_ + block_size >= text_.size()) {
        return text_.size();
      }
      restart(block_ + block_size);
    }
    const std::size_t position = block_ + static_cast<std::size_t>(std::countr_zero(found_));
    found_ &= found_ - 1;
    return std::min(position, text_.size());
  }

  /// Goes on from `position`, which is at most the size of the text.
  void restart(std::size_t position) {
    block_ = position;
    found_ = 0;
    for (std::size_t offset = 0; offset < block_size; offset += 16) {
      found_ |= matches_in_16(text_.data() + position + offset) << offset;
    }
  }

 private:
  static constexpr std::size_t block_size = 64;

  std::uint64_t matches_in_16(const char* bytes) const {
#ifdef __SSE2__
    const __m128i loaded = _mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes));
    __m128i equal = _mm_setzero_si128();
    for (const char byte : wanted_) {
      equal = _mm_or_si128(equal, _mm_cmpeq_epi8(loaded, _mm_set1_epi8(byte)));
    }
    return static_cast<std::uint64_t>(_mm_movemask_epi8(equal));
#else
    std::uint64_t matches = 0;
    for (std::size_t k = 0; k < 16; ++k) {
      for (const char byte : wanted_) {
        matches |= std::uint64_t{bytes[k] == byte} << k;
      }
    }
    return matches;
#endif
  }

  std::string_view text_;
  std::array<char, count> wanted_;
  std::size_t block_ = 0;
  std::uint64_t found_ = 0;  ///< A bit for each match in the block that is still to be yielded.
};

}  // namespace aliquot::detail
