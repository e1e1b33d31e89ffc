#pragma once

#include <algorithm>
#include <span>
#include <utility>

#include "aliquot/base/hash_index.hpp"
#include "aliquot/base/lists.hpp"

namespace aliquot::detail {

/// Numbers lists of indices in the order in which they first appear.
class DistinctLists {
 public:
  /// The list's number, and whether it is new.
  std::pair<Index, bool> add(std::span<const Index> list) {
    std::uint64_t hash = 0;
    for (const Index item : list) {
      hash = mix(hash, item + 1);
    }
    const auto same = [](Index a, Index b) { return a == b; };  // Too short for a call to memcmp.
    const Index fresh = lists_.size();
    const Index number = index_.find_or_add(
        hash, fresh, [&](Index known) { return std::ranges::equal(lists_[known], list, same); });
    if (number == fresh) {
      lists_.append(list);
    }
    return {number, number == fresh};
  }

  Lists release() && { return std::move(lists_); }

 private:
  Lists lists_;
  HashIndex index_;
};

}  // namespace aliquot::detail
