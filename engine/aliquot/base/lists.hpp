#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "aliquot/base/index.hpp"

namespace aliquot::detail {

/// Many short lists of indices, stored end to end. Data about the items goes in vectors beside it,
/// addressed by position.
class Lists {
 public:
  Index size() const { return static_cast<Index>(starts_.size() - 1); }
  std::size_t item_count() const { return items_.size(); }

  /// The positions of a list's items are those in [start(list), stop(list)).
  std::size_t start(Index list) const { return starts_[list]; }
  std::size_t stop(Index list) const { return starts_[list + 1]; }
  Index item(std::size_t position) const { return items_[position]; }

  std::span<const Index> operator[](Index list) const {
    return {items_.data() + start(list), items_.data() + stop(list)};
  }

  /// Adds an item to the list under construction, which close() completes.
  void push(Index item) { items_.push_back(item); }
  void push_all(std::span<const Index> items) {
    items_.insert(items_.end(), items.begin(), items.end());
  }
  void close() { starts_.push_back(items_.size()); }

  void append(std::span<const Index> list) {
    push_all(list);
    close();
  }

  void reserve(std::size_t lists, std::size_t items) {
    starts_.reserve(lists + 1);
    items_.reserve(items);
  }

  /// For each item below `item_limit`, the lists that hold it, in increasing order.
  Lists transposed(Index item_limit) const;

  /// For each key below `key_limit`, the positions in `keys` that hold it, in increasing order.
  static Lists by_key(std::span<const Index> keys, Index key_limit);

 private:
  /// Sizes the lists to take `keys`, and returns the position where each list begins.
  std::vector<std::size_t> make_room(std::span<const Index> keys, Index key_limit);

  std::vector<std::size_t> starts_{0};
  std::vector<Index> items_;
};

}  // namespace aliquot::detail
