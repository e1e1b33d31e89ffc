#pragma once

// The slow twin of the audit, which solves no linear program.

#include "support/games.hpp"

namespace support {

/// For each group: the utility, or in the l1 model the overlap with the peak.
std::vector<Rational> benefits_at(const aliquot::Game& game, aliquot::Model model,
                                  const aliquot::Distribution& distribution);

Rational welfare_at(const aliquot::Game& game, aliquot::Model model,
                    const aliquot::Distribution& distribution);

/// For three alternatives: the greatest welfare of a distribution that gives each group its floor.
Rational greatest_welfare_above(const aliquot::Game& game, aliquot::Model model,
                                const std::vector<Rational>& floors);

}  // namespace support
