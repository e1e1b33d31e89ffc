#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "aliquot/base/index.hpp"

namespace aliquot::detail {

/// Union-find with path halving. A set's representative is its least element.
class DisjointSets {
 public:
  explicit DisjointSets(Index size) : parent_(size), set_count_(size) {
    std::iota(parent_.begin(), parent_.end(), Index{0});
  }

  Index set_count() const { return set_count_; }

  Index find(Index element) {
    while (parent_[element] != element) {
      element = parent_[element] = parent_[parent_[element]];
    }
    return element;
  }

  /// Returns whether the two were apart.
  bool unite(Index a, Index b) {
    a = find(a);
    b = find(b);
    if (a == b) {
      return false;
    }
    parent_[std::max(a, b)] = std::min(a, b);
    --set_count_;
    return true;
  }

  /// Numbers the sets from 0, in the order of their least elements.
  std::vector<Index> labels() {
    std::vector<Index> label(parent_.size());
    Index next = 0;
    for (Index element = 0; element < label.size(); ++element) {
      const Index root = find(element);
      label[element] = root == element ? next++ : label[root];
    }
    return label;
  }

 private:
  std::vector<Index> parent_;
  Index set_count_;
};

}  // namespace aliquot::detail
