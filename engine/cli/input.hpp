#pragma once

#include <vector>

#include "aliquot/ballots/election.hpp"
#include "cli/session.hpp"

namespace aliquot::cli {

/// INPUT, and the options that say how to read it.
std::vector<Option> input_options();

/// Reads INPUT and prints its warnings. The background's model is the one to use: that of --model,
/// or else the file's, or else Leontief.
Election read_input(const Arguments& arguments, const Session& session, bool keep_voters = false);

}  // namespace aliquot::cli
