#pragma once

#include <string>
#include <vector>

#include "aliquot/ballots/preflib/ballots.hpp"

namespace aliquot::detail {

/// Which categories approve: those that the options choose, or else the first. It records that, and
/// warns if the names seem to run from worst to best.
PreflibRule choose_categories(ElectionBuilder& election, const ReadOptions& options,
                              const std::vector<std::string>& names,
                              std::optional<std::uint64_t> count);

}  // namespace aliquot::detail
