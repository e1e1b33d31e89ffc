#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "aliquot/base/dictionary.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/byte_finder.hpp"

namespace aliquot::detail {

/// Turns fields such as "a, b, c" into an index for each item. Few items make up millions of such
/// fields, so each short one is remembered as it is spelt, in a slot that only its hash chooses.
class ItemList {
 public:
  /// For about so many distinct items.
  explicit ItemList(std::size_t items)
      : slots_(std::bit_ceil(16 * std::clamp<std::size_t>(items, 1, 1024))) {}

  /// `look_up` gets a trimmed item, and must always give it the same index. The field is followed
  /// by padding, as a Source's text is, and a comma at its end adds no item. The result is valid
  /// until the next call.
  template <typename LookUp>
  std::span<Index> read(std::string_view field, LookUp look_up) {
    if (field.empty()) {
      return {};
    }
    if (indices_.size() < field.size()) {
      indices_.resize(field.size());
    }
    Slot* const slots = slots_.data();
    const std::size_t mask = slots_.size() - 1;
    Index* next = indices_.data();
    ByteFinder<1> commas(field, {','});
    for (std::size_t start = 0; start < field.size();) {
      const std::string_view item(field.data() + start, commas.next() - start);
      start += item.size() + 1;
      if (item.size() > TextKey::short_length) [[unlikely]] {
        *next++ = look_up(trim(item));
        continue;
      }
      const TextKey key = TextKey::padded(item);
      Slot& slot = slots[key.short_hash() & mask];
      if (!(key == slot.key) || item.empty()) [[unlikely]] {  // An unused slot has the empty text.
        slot.index = look_up(trim(item));
        slot.key = key;
      }
      *next++ = slot.index;
    }
    return {indices_.data(), next};
  }

 private:
  struct Slot {
    TextKey key;
    Index index = no_index;
  };

  std::vector<Slot> slots_;
  std::vector<Index> indices_;
};

}  // namespace aliquot::detail
