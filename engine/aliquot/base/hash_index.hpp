#pragma once

#include <cstdint>
#include <vector>

#include "aliquot/base/index.hpp"

namespace aliquot::detail {

/// Folds one more word into a hash.
inline std::uint64_t mix(std::uint64_t hash, std::uint64_t word) {
  hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
  return hash ^ (hash >> 29U);
}

/// Starts to fetch what will be read in a while.
inline void prefetch(const void* address) {
  __builtin_prefetch(address);
  asm volatile("");  // Or GCC finds that the caller has no effect, and drops the call.
}

/// An open-addressed table that finds things stored elsewhere: it keeps only their hashes and
/// indices, and asks the caller whether an index is the thing sought. No result depends on a hash.
class HashIndex {
 public:
  /// The index that `matches`, or no_index.
  template <typename Matches>
  Index find(std::uint64_t hash, Matches matches) const {
    return slots_[probe(tag_of(hash), matches)].index;
  }

  /// The index that `matches`. If there is none, records `fresh` and returns that.
  template <typename Matches>
  Index find_or_add(std::uint64_t hash, Index fresh, Matches matches) {
    const std::uint32_t tag = tag_of(hash);
    Slot& slot = slots_[probe(tag, matches)];
    if (slot.index != no_index) {
      return slot.index;
    }
    slot = {tag, fresh};
    if (++used_ * 2 > slots_.size()) {
      resize(slots_.size() * 2);
    }
    return fresh;
  }

  /// A hint that this hash will be looked up.
  void expect(std::uint64_t hash) const { prefetch(&slots_[tag_of(hash) & (slots_.size() - 1)]); }

  /// What a look-up of this hash would try first, or no_index.
  Index first_candidate(std::uint64_t hash) const {
    return slots_[tag_of(hash) & (slots_.size() - 1)].index;
  }

  /// Makes room for `count` indices in all.
  void reserve(std::size_t count);

 private:
  struct Slot {
    std::uint32_t tag = 0;
    Index index = no_index;
  };

  static std::uint32_t tag_of(std::uint64_t hash) {
    return static_cast<std::uint32_t>((hash * 0xD6E8FEB86659FD93U) >> 32U);
  }

  template <typename Matches>
  std::size_t probe(std::uint32_t tag, Matches matches) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = tag & mask;
    while (slots_[at].index != no_index && !(slots_[at].tag == tag && matches(slots_[at].index))) {
      at = (at + 1) & mask;
    }
    return at;
  }

  void resize(std::size_t slot_count);

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::size_t used_ = 0;
};

}  // namespace aliquot::detail
