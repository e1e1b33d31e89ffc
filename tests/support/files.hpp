#pragma once

#include <string>
#include <vector>

namespace support {

/// The files in a folder of ALIQUOT_DATA, sorted. Without that variable it says that the test is
/// skipped, and returns none.
std::vector<std::string> data_files(const std::string& folder);

/// A path below the root of the repository.
std::string source_path(const std::string& relative);

std::string read_file(const std::string& path);

struct Ran {
  int exit;  ///< 128 plus the signal, if one ended it.
  std::string out;
  std::string err;
};

/// A temporary folder in which to run the programs.
class Sandbox {
 public:
  Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  std::string path(const std::string& name) const;
  void write(const std::string& name, const std::string& bytes) const;
  std::string read(const std::string& name) const { return read_file(path(name)); }

  /// The names in the folder, sorted and joined by spaces.
  std::string listing() const;

  /// Runs a line of sh in the folder, with the programs on PATH and the examples in $EXAMPLES.
  Ran run(const std::string& command) const;

 private:
  std::string root_;
};

}  // namespace support
