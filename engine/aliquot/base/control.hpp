#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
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

/// One computation in progress: it keeps the counters, and obeys the Control. The meters of a
/// thread nest as its scopes do, and a checkpoint of one also obeys those around it.
class Meter {
 public:
  explicit Meter(Control control = {});
  Meter(const Meter&) = delete;
  Meter& operator=(const Meter&) = delete;
  ~Meter();

  /// Reports progress if that is due, and throws Stopped if a stop is. `stage` is a literal.
  void checkpoint(std::string_view stage);

  void saw_bits(std::uint64_t bits) { work.largest_bits = std::max(work.largest_bits, bits); }

  Work work;

 private:
  friend void checkpoint_innermost();

  void obey(std::string_view stage);

  Control control_;
  std::chrono::steady_clock::time_point last_report_;
  std::string_view stage_ = "start";
  Meter* outer_;
};

/// Hides the thread's meters while a caller's own code runs, so that no stop is thrown inside it.
class Unmetered {
 public:
  Unmetered();
  Unmetered(const Unmetered&) = delete;
  Unmetered& operator=(const Unmetered&) = delete;
  ~Unmetered();

 private:
  Meter* hidden_;
};

/// A checkpoint of the thread's innermost meter, if it has one, in the stage of its last.
void checkpoint_innermost();

inline constexpr std::size_t effort_between_checkpoints = std::size_t{1} << 14U;
inline constinit thread_local std::size_t effort_since_checkpoint = 0;

/// Counts work, in machine words or entries handled, and makes a checkpoint whenever enough has
/// gathered. Arithmetic does this itself, so a loop over long numbers needs no checkpoint.
inline void spend(std::size_t effort) {
  effort_since_checkpoint += effort;
  if (effort_since_checkpoint >= effort_between_checkpoints) [[unlikely]] {
    checkpoint_innermost();
  }
}

}  // namespace detail
}  // namespace aliquot
