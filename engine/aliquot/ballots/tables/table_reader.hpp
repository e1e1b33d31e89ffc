#pragma once

#include "aliquot/ballots/election.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot::detail {

/// Reads CSV or TSV in any Layout.
Election read_table(const Source& source, const ReadOptions& options);

}  // namespace aliquot::detail
