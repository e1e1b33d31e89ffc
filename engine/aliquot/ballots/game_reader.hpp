#pragma once

#include "aliquot/ballots/election.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot::detail {

/// Reads the game format of docs/certificates.md. Entries keep their order, and are not merged.
Election read_game_json(const Source& source, const ReadOptions& options);

}  // namespace aliquot::detail
