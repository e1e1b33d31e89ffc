#pragma once

#include "aliquot/base/limits.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot::detail {

/// Throws InputError, with the line and the cause, if the text is not JSON, and LimitError if it
/// nests too deeply. simdjson is fast but seldom says where a text is wrong; nlohmann's parser
/// does, so this runs once something is.
void check_json_syntax(const Source& source, const Limits& limits);

}  // namespace aliquot::detail
