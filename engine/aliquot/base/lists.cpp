#include "aliquot/base/lists.hpp"

#include <numeric>

#include "aliquot/base/hash_index.hpp"

namespace aliquot::detail {

std::vector<std::size_t> Lists::make_room(std::span<const Index> keys, Index key_limit) {
  starts_.assign(std::size_t{key_limit} + 1, 0);
  for (const Index key : keys) {
    ++starts_[key + 1];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  items_.resize(keys.size());
  return starts_;
}

Lists Lists::transposed(Index item_limit) const {
  Lists result;
  std::vector<std::size_t> next = result.make_room(items_, item_limit);
  for (Index list = 0; list < size(); ++list) {
    for (const Index item : (*this)[list]) {
      result.items_[next[item]++] = list;
    }
  }
  return result;
}

Lists Lists::by_key(std::span<const Index> keys, Index key_limit) {
  constexpr Index cached_keys = 1U << 16U;
  constexpr std::size_t soon = 16;
  Lists result;
  std::vector<std::size_t> next = result.make_room(keys, key_limit);
  for (Index position = 0; position < keys.size(); ++position) {
    if (key_limit > cached_keys && keys.size() - position > 2 * soon) {
      prefetch(&next[keys[position + 2 * soon]]);
      prefetch(result.items_.data() + next[keys[position + soon]]);
    }
    result.items_[next[keys[position]]++] = position;
  }
  return result;
}

}  // namespace aliquot::detail
