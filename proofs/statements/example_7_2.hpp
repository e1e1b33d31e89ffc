#pragma once

#include <array>

#include "statements/definition/dense.hpp"

namespace statements {

/// What Example 7.2 prints, and the midpoint of its distributions.
struct ThreePeaks {
  Game game;
  std::array<Distribution, 2> distributions;
  std::array<Matrix, 2> profiles;
  Distribution midpoint{};
};

ThreePeaks three_peaks();

}  // namespace statements
