#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "aliquot/lp/sparse_vector.hpp"

namespace aliquot::detail {

using RoughEntry = SparseEntry<double>;
using RoughVector = Sparse<double>;

inline void subtract_multiple(std::vector<double>& v, double factor,
                              std::span<const RoughEntry> entries) {
  for (const auto& [index, value] : entries) {
    v[index] -= factor * value;
  }
}

/// A dense vector that lists its nonzeros, so that it costs little while they are few.
struct Scattered {
  /// Makes it all zero.
  void reset(std::size_t size) {
    for (const Index index : support) {
      values[index] = 0;
    }
    support.clear();
    values.resize(size);
  }

  /// An entry that cancels is kept just off 0, so that it is not listed twice.
  void add(Index index, double change) {
    double& value = values[index];
    if (value == 0) {
      support.push_back(index);
    }
    value += change;
    value = value == 0 ? 1e-100 : value;
  }

  void add_multiple(double factor, const RoughVector& entries) {
    for (const auto& [index, value] : entries) {
      add(index, factor * value);
    }
  }

  double operator[](Index index) const { return values[index]; }

  std::vector<double> values;
  std::vector<Index> support;
};

/// The entries of a vector that are not negligible. Each one that is offered is written, and
/// counted only if it belongs, because no branch on that could be predicted.
class Gathered {
 public:
  /// Makes it empty, with room for this many entries.
  void reset(std::size_t size) {
    entries_.resize(size + 1);
    count_ = 0;
  }

  void offer(Index index, double value) {
    entries_[count_] = {index, value};
    count_ += std::size_t{!is_negligible(value)};
  }

  void assign(const Scattered& v) {
    reset(v.values.size());
    for (const Index index : v.support) {
      offer(index, v[index]);
    }
  }

  /// 0 if there is no such entry.
  double find(Index index) const {
    const RoughEntry* entry = std::ranges::find(*this, index, &RoughEntry::index);
    return entry == end() ? 0 : entry->value;
  }

  const RoughEntry* begin() const { return entries_.data(); }
  const RoughEntry* end() const { return begin() + count_; }
  std::size_t size() const { return count_; }

 private:
  RoughVector entries_;
  std::size_t count_ = 0;
};

}  // namespace aliquot::detail
