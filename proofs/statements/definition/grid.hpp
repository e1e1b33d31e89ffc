#pragma once

#include <cstddef>
#include <vector>

#include "statements/definition/dense.hpp"

namespace statements {

/// Every way to split `amount` into `size` parts that are multiples of amount / steps.
Matrix grid(std::size_t size, int steps, const Rational& amount = 1);

/// Every profile whose strategies lie on such a grid; with one step, the pure ones.
std::vector<Profile> grid_profiles(const Game& game, int steps);

/// Every profile in which each group plays one of its choices.
std::vector<Profile> all_profiles(const Game& game, const std::vector<Matrix>& choices);

}  // namespace statements
