#pragma once

#include <exception>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace aliquot {

/// A failure that is no bug. Misuse of the library throws std::invalid_argument instead, and a
/// broken invariant std::logic_error.
class Error : public std::exception {
 public:
  explicit Error(std::string message) : message_(std::move(message)) {}

  const char* what() const noexcept override { return message_.c_str(); }

  /// Puts "place: " before the message. Code that finds a fault states the cause; the reader that
  /// called it knows the file and line, and adds them as the exception passes.
  void locate(std::string_view place) { message_.insert(0, std::string(place) + ": "); }

 private:
  std::string message_;
};

/// The input is malformed or ambiguous, or asks for something that cannot be done with it.
class InputError : public Error {
 public:
  using Error::Error;
};

/// The input is past a stated limit, or too large for the chosen method.
class LimitError : public Error {
 public:
  using Error::Error;
};

/// A result could not be written in full.
class OutputError : public Error {
 public:
  using Error::Error;
};

/// The caller asked for a stop, or the deadline passed.
class Stopped : public Error {
 public:
  using Error::Error;
};

namespace detail {

/// Runs `action`, and locates an Error from it at `place`: a text, or a function that makes one.
template <typename Place, typename Action>
decltype(auto) located(const Place& place, Action action) {
  try {
    return action();
  } catch (Error& error) {
    if constexpr (std::is_invocable_v<Place>) {
      error.locate(place());
    } else {
      error.locate(place);
    }
    throw;
  }
}

[[noreturn]] void invariant_broken(const char* invariant);

/// An assertion that stays in release builds.
inline void ensure(bool holds, const char* invariant) {
  if (!holds) [[unlikely]] {
    invariant_broken(invariant);
  }
}

}  // namespace detail
}  // namespace aliquot
