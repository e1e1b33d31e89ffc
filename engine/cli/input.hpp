#pragma once

#include <vector>

#include "aliquot/ballots/election.hpp"
#include "aliquot/text/source.hpp"
#include "cli/session.hpp"

namespace aliquot::cli {

/// INPUT, and the options that say how to read it.
std::vector<Option> input_options();

/// Reads INPUT, imposes the model and caps of the call, and prints warnings. The background's model
/// is the one to use. `loaded` is INPUT, if the caller has read its text.
Election read_input(const Arguments& arguments, Session& session, bool keep_voters = false,
                    const detail::Source* loaded = nullptr);

}  // namespace aliquot::cli
