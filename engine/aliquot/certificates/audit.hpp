#pragma once

#include <iosfwd>

#include "aliquot/questions/audit.hpp"

namespace aliquot {

/// The claim `audit`.
void write_certificate(std::ostream& stream, const Game& game, Model model, const Audit& audit);

}  // namespace aliquot
