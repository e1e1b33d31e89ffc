#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/base/limits.hpp"
#include "aliquot/lp/program.hpp"

namespace aliquot {

struct MpsOptions {
  bool relax = false;  ///< Read integer variables as continuous ones, instead of refusing them.
  Limits limits{};
  std::optional<LinearProgram::Sense> sense{};  ///< Replaces the file's.
};

struct MpsFile {
  LinearProgram program;
  std::vector<std::string> warnings;  ///< What was left out, or read by a disputed convention.
};

/// Reads fixed or free MPS from a file, or from standard input for "-"; see
/// docs/linear-programs.md. Throws InputError with the file, the line and the cause, or LimitError.
MpsFile read_mps(const std::string& path, const MpsOptions& options = {});

/// The same for a file's content. `name` stands for it in messages.
MpsFile parse_mps(std::string bytes, const std::string& name, const MpsOptions& options = {});

namespace detail {

class Source;

/// Whether the text begins as MPS does.
bool is_mps(const Source& source);

MpsFile read_either_mps_form(const Source& source, const MpsOptions& options);

/// "min" or "max". Throws InputError.
LinearProgram::Sense parse_sense(std::string_view name);

}  // namespace detail
}  // namespace aliquot
