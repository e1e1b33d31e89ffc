#pragma once

#include <vector>

#include "aliquot/base/index.hpp"

namespace aliquot::detail {

/// The active rows, or columns, of a square matrix, in a linked list for each count of entries.
class CountLists {
 public:
  explicit CountLists(Index size) : items_(size), firsts_(size + 1, no_index) {}

  bool is_active(Index item) const { return items_[item].count != no_index; }
  Index count(Index item) const { return items_[item].count; }

  /// These two give no_index at the end of a list.
  Index first_with(Index count) const { return firsts_[count]; }
  Index next(Index item) const { return items_[item].next; }

  /// Makes the item active, if it was not.
  void set(Index item, Index count) {
    retire(item);
    items_[item] = {count, no_index, firsts_[count]};
    if (firsts_[count] != no_index) {
      items_[firsts_[count]].previous = item;
    }
    firsts_[count] = item;
  }

  void retire(Index item) {
    if (!is_active(item)) {
      return;
    }
    Item& links = items_[item];
    (links.previous == no_index ? firsts_[links.count] : items_[links.previous].next) = links.next;
    if (links.next != no_index) {
      items_[links.next].previous = links.previous;
    }
    links.count = no_index;
  }

 private:
  struct Item {
    Index count = no_index;
    Index previous = no_index;
    Index next = no_index;
  };

  std::vector<Item> items_;
  std::vector<Index> firsts_;
};

}  // namespace aliquot::detail
