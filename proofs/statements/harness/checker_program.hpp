#pragma once

#include <filesystem>
#include <string>

namespace statements {

/// aliquot-check, run as a process of its own, with no shell.
class CheckerProgram {
 public:
  struct Verdict {
    int status;           ///< 128 plus the signal, if one ended it.
    std::string message;  ///< All that it printed, on one line.
  };

  /// Takes the one beside this executable, and else the one on PATH. `invoked_as` is argv[0].
  explicit CheckerProgram(const std::filesystem::path& invoked_as);

  /// Throws std::system_error if the program cannot be run.
  Verdict check(const std::filesystem::path& certificate) const;

 private:
  std::string program_ = "aliquot-check";
};

}  // namespace statements
