#pragma once

#include <utility>
#include <vector>

#include "aliquot/base/hash_index.hpp"
#include "aliquot/exact/rational.hpp"

namespace aliquot::detail {

/// Gives each distinct number an index, in the order of first appearance.
class NumberPool {
 public:
  Index add(const Rational& number) {
    const Index fresh = size_of(numbers_);
    const Index found =
        index_.find_or_add(mix(mix(0, hash_of(number.numerator())), hash_of(number.denominator())),
                           fresh, [&](Index known) { return numbers_[known] == number; });
    if (found == fresh) {
      numbers_.push_back(number);
    }
    return found;
  }

  Index size() const { return size_of(numbers_); }
  const Rational& operator[](Index index) const { return numbers_[index]; }

  std::vector<Rational> release() && { return std::move(numbers_); }

 private:
  std::vector<Rational> numbers_;
  HashIndex index_;
};

}  // namespace aliquot::detail
