#pragma once

#include <cstdint>
#include <random>
#include <string_view>
#include <vector>

#include "aliquot/exact/integer.hpp"

namespace statements {

/// Draws the same numbers on every platform, which the standard distributions do not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// Each name has its own stream, so a row does not depend on which others are run.
  Random(std::uint64_t seed, std::string_view name) {
    std::vector<std::uint64_t> words(name.begin(), name.end());
    words.insert(words.end(), {seed, seed >> 32U});
    std::seed_seq sequence(words.begin(), words.end());
    engine_.seed(sequence);
  }

  /// From `low` to `high`, both included.
  int between(int low, int high) {
    return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
  }

  aliquot::Integer bits(unsigned count) {
    aliquot::Integer number;
    for (unsigned k = 0; k < count; ++k) {
      number = number * 2 + between(0, 1);
    }
    return number;
  }

  template <typename Item>
  const Item& one_of(const std::vector<Item>& items) {
    return items[engine_() % items.size()];
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace statements
