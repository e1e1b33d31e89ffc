#pragma once

#include <cstdint>
#include <random>
#include <string_view>
#include <vector>

namespace statements {

/// Draws the same numbers on every platform, which the standard distributions do not.
class Random {
 public:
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

  template <typename Item>
  const Item& one_of(const std::vector<Item>& items) {
    return items[engine_() % items.size()];
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace statements
