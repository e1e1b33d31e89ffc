#include "aliquot/base/hash_index.hpp"

#include <bit>
#include <utility>

namespace aliquot::detail {

void HashIndex::reserve(std::size_t count) {
  if (count * 2 > slots_.size()) {
    resize(std::bit_ceil(count * 2));
  }
}

void HashIndex::resize(std::size_t slot_count) {
  for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(slot_count))) {
    if (slot.index != no_index) {
      slots_[probe(slot.tag, [](Index) { return false; })] = slot;
    }
  }
}

}  // namespace aliquot::detail
