#pragma once

#include <string>

#include <fmt/format.h>

#include "statements/definition/dense.hpp"

namespace statements {

/// "(1/3, 2/3)".
std::string text(const Vector& numbers);
/// "(1, 0) (0, 1)".
std::string text(const Matrix& rows);
/// "values (1, 1) (0, 1) and shares (2/3, 1/3)".
std::string text(const Game& game);
/// "the profile (2/3, 0) (0, 1/3)".
std::string text(const Game& game, const Profile& profile);

}  // namespace statements
