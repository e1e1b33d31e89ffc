#pragma once

#include "aliquot/ballots/election.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot::detail {

/// Whether the text begins as a PrefLib file does, in the present format or that before 2022.
bool is_preflib(const Source& source);

Election read_preflib(const Source& source, const ReadOptions& options);

}  // namespace aliquot::detail
