#pragma once

#include "aliquot/ballots/election.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot::detail {

/// Whether the text begins with Pabulib's META or PROJECTS section.
bool is_pabulib(const Source& source);

Election read_pabulib(const Source& source, const ReadOptions& options);

}  // namespace aliquot::detail
