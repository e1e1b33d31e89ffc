#pragma once

#include <string>
#include <vector>

#include "aliquot/ballots/election.hpp"

namespace aliquot::detail {

/// How the file was understood, and what it holds.
std::vector<Fact> describe(const Election& election);

/// Which column played which role, and what was left out, as whole lines. Empty unless the file has
/// columns to choose from.
std::string describe_roles(const Background& background);

}  // namespace aliquot::detail
