#pragma once

#include "aliquot/io/election.hpp"
#include "aliquot/io/source.hpp"

namespace aliquot::detail {

/// Reads CSV or TSV in any Layout.
Election read_table(const Source& source, const ReadOptions& options);

}  // namespace aliquot::detail
