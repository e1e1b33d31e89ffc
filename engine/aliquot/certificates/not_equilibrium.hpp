#pragma once

#include <iosfwd>
#include <optional>

#include "aliquot/questions/verify.hpp"

namespace aliquot {

/// What verify() found: `equilibrium` or `not-equilibrium`.
void write_certificate(std::ostream& stream, const Game& game, Model model, const Profile& profile,
                       const std::optional<Deviation>& deviation);

}  // namespace aliquot
