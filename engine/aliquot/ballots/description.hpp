#pragma once

#include <vector>

#include "aliquot/ballots/election.hpp"

namespace aliquot::detail {

/// How the file was understood, and what it holds.
std::vector<Fact> describe(const Election& election);

}  // namespace aliquot::detail
