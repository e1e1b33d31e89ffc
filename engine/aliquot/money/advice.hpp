#pragma once

#include <iosfwd>

#include "aliquot/money/outcome.hpp"

namespace aliquot::detail {

/// Writes what each voter gives to each alternative, as the CSV table of docs/money.md: in money,
/// or in exact shares if there is no budget. Every voter has a row, even one who gives nothing.
///
/// The voters are those of Background::voters. If none were kept, the groups stand in for them.
void write_advice(std::ostream& stream, const Outcome& outcome);

}  // namespace aliquot::detail
