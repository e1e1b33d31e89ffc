#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "statements/statements.hpp"

namespace statements {

struct Options {
  std::optional<std::string> reply;  ///< To --help or --version, instead of a run.
  std::vector<Statement> chosen;     ///< In the paper's order, each once.
  std::set<std::string> theorems;    ///< The names of those that Coq has checked.
  Settings settings;                 ///< The folder is empty if none was named.
};

/// Throws aliquot::InputError for a wrong call.
Options read_options(int argc, char** argv);

}  // namespace statements
