#pragma once

#include <cstdint>
#include <string_view>

namespace aliquot {

/// Bounds on input. They lie far above real use, and turn a file that would exhaust the machine
/// into a prompt LimitError.
struct Limits {
  std::uint64_t file_bytes = std::uint64_t{16} << 30U;
  std::uint64_t agents = 100'000'000;  ///< Ballots or entries; an entry's `count` is free.
  std::uint64_t alternatives = 1'000'000;
  std::uint64_t digits = 1'000'000;  ///< In one number.
  std::uint64_t exponent = 100'000;  ///< Of ten, in absolute value.
  std::uint64_t nesting = 64;        ///< Of JSON arrays and objects.
};

namespace detail {

/// Applies an assignment such as "digits=2000000".
void set_limit(Limits& limits, std::string_view assignment);

[[noreturn]] void limit_passed(const Limits& limits, std::uint64_t Limits::*limit);

inline void enforce(const Limits& limits, std::uint64_t Limits::*limit, std::uint64_t amount) {
  if (amount > limits.*limit) [[unlikely]] {
    limit_passed(limits, limit);
  }
}

}  // namespace detail
}  // namespace aliquot
