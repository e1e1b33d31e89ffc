// The numbers of a game or program. Most are written many times, and are read and stored once.
#pragma once

#include <array>
#include <deque>
#include <string_view>

#include "checker/reading/json.hpp"
#include "checker/reading/number.hpp"

namespace checker {

/// It refers to the Documents that it reads from, which must have the same limits.
class NumberPool {
 public:
  /// As read_number. The number lives as long as the pool.
  const Rational& read(Json json) {
    const std::string_view numeral = json.numeral();
    Slot& slot = recent_[TextHash()(numeral) % recent_.size()];
    if (slot.number == nullptr || slot.numeral != numeral) {
      slot = {numeral, &numbers_.emplace_back(read_number(json))};
    }
    return *slot.number;
  }

 private:
  struct Slot {
    std::string_view numeral;
    const Rational* number = nullptr;
  };

  std::deque<Rational> numbers_;
  std::array<Slot, 2039> recent_;  ///< The last numeral of each hash, modulo a prime.
};

}  // namespace checker
