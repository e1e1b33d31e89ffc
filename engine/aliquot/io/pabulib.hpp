#pragma once

#include "aliquot/io/election.hpp"
#include "aliquot/io/source.hpp"

namespace aliquot::detail {

/// Whether the text begins with the name of one of Pabulib's sections.
bool is_pabulib(const Source& source);

Election read_pabulib(const Source& source, const ReadOptions& options);

}  // namespace aliquot::detail
