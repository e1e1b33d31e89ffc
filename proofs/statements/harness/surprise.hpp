#pragma once

#include <exception>
#include <stdexcept>
#include <string>

#include "aliquot/base/error.hpp"

namespace statements {

/// A result other than the expected one. It turns a row red.
class Surprise : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

inline void expect(bool holds, const char* expectation) {
  if (!holds) {
    throw Surprise(std::string("expected that ") + expectation);
  }
}

/// Runs `check`. If it fails, or the engine does, the case that `describe` returns is added to the
/// message, which so comes to hold the whole counterexample. A failed write is no finding.
template <typename Describe, typename Check>
void in_case(const Describe& describe, const Check& check) {
  try {
    check();
  } catch (const aliquot::OutputError&) {
    throw;
  } catch (const std::exception& failure) {
    throw Surprise(std::string(failure.what()) + "; for " + describe());
  }
}

/// How many cases fell on each side of a claim.
struct Sides {
  int yes = 0;
  int no = 0;

  /// Returns how many that side now has.
  int add(bool side) { return ++(side ? yes : no); }
  void expect_both() const { expect(yes > 0 && no > 0, "there are cases on both sides"); }
};

}  // namespace statements
