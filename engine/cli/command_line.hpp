#pragma once

#include <iosfwd>
#include <optional>
#include <vector>

#include "cli/command.hpp"

namespace aliquot::cli {

struct Call {
  const Command* command;
  Arguments arguments;
};

/// The call that the command line makes. If it asks for help or the version, that goes to `stream`
/// and there is no call. A wrong call throws InputError.
std::optional<Call> parse_command_line(const std::vector<Command>& commands, int argc,
                                       const char* const* argv, std::ostream& stream);

}  // namespace aliquot::cli
