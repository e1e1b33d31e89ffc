#pragma once

#include "aliquot/text/source.hpp"

namespace aliquot::detail {

/// Throws InputError, with the format's name and the way out, for a text in a known format that no
/// reader here takes.
void refuse_foreign_text(const Source& source);

}  // namespace aliquot::detail
