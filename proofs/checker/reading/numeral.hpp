// The syntax of numbers, and its limits. No arithmetic happens here.
#pragma once

#include <cstdint>
#include <string_view>

#include "checker/reading/json.hpp"

namespace checker {

/// The number ±(whole.decimals / denominator) × 10^±exponent. An absent part is empty.
struct Numeral {
  bool negative = false;
  std::string_view whole;
  std::string_view decimals;
  std::string_view denominator;
  bool negative_exponent = false;
  std::uint64_t exponent = 0;
};

/// Splits a number into its parts, refusing one that is malformed or over a limit.
Numeral read_numeral(Json json);

}  // namespace checker
