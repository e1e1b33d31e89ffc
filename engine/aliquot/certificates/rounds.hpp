#pragma once

#include <iosfwd>
#include <vector>

#include "aliquot/models/solve.hpp"

namespace aliquot {

/// One search of the ellipsoid method, from a solve() of this game that ended at `equilibrium`. The
/// claim is about the Leontief game that was searched; see docs/ellipsoid.md. It is
/// `level-set-member` for the point found, `level-set-empty` if none was, and `level-set-optimum`
/// for the one-point search.
void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const EllipsoidStep& step, const Equilibrium& equilibrium);

namespace detail {

class OutputFolder;

/// A certificate for each step, with names that sort in their order: round-01.json, ...
void write_rounds(OutputFolder& folder, const Game& game, Model model,
                  const std::vector<EllipsoidStep>& steps, const Equilibrium& equilibrium);

}  // namespace detail
}  // namespace aliquot
