#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>

namespace aliquot {

/// What a solver did. A counter that does not apply to a method stays 0.
struct Work {
  std::uint64_t pivots = 0;
  std::uint64_t cuts = 0;
  std::uint64_t oracle_calls = 0;
  std::uint64_t flows = 0;
  std::uint64_t newton_steps = 0;  ///< Of the market method's floating-point guess.
  std::uint64_t major_steps = 0;   ///< Of its exact repair; the first one proves a good guess.
  std::uint64_t minor_steps = 0;
  std::uint64_t largest_bits = 0;  ///< The longest numerator or denominator that it stored.
};

/// How a caller watches and stops a long computation. A stop throws Stopped.
struct Control {
  std::stop_token stop{};
  std::optional<std::chrono::steady_clock::time_point> deadline{};
  /// Called about ten times a second, from the caller's thread. It may throw.
  std::function<void(std::string_view stage, const Work& work)> on_progress{};
};

namespace detail {

struct Counter {
  std::string_view name;
  std::uint64_t Work::*count;
};

inline constexpr std::array work_counters{
    Counter{"pivots", &Work::pivots},
    Counter{"cuts", &Work::cuts},
    Counter{"oracle_calls", &Work::oracle_calls},
    Counter{"flows", &Work::flows},
    Counter{"newton_steps", &Work::newton_steps},
    Counter{"major_steps", &Work::major_steps},
    Counter{"minor_steps", &Work::minor_steps},
    Counter{"largest_bits", &Work::largest_bits},
};

/// The counters that are not 0: "flows 3, largest_bits 12".
std::string summary_of(const Work& work);

/// One computation in progress: it keeps the counters, and obeys the Control.
class Meter {
 public:
  explicit Meter(Control control = {});

  /// Reports progress if that is due, and throws Stopped if a stop is.
  void checkpoint(std::string_view stage);

  void saw_bits(std::uint64_t bits) { work.largest_bits = std::max(work.largest_bits, bits); }

  Work work;

 private:
  Control control_;
  std::chrono::steady_clock::time_point last_report_;
};

}  // namespace detail
}  // namespace aliquot
