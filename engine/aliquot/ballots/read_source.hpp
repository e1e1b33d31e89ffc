#pragma once

#include "aliquot/ballots/election.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot::detail {

/// read_election(), for a caller that has had to look at the text first.
Election read_source(const Source& source, const ReadOptions& options);

}  // namespace aliquot::detail
