#pragma once

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

namespace aliquot::detail {

/// A folder for a number of small files that is not known in advance. It must be new or empty, so
/// that nothing is replaced, and no file of an earlier run passes for one of this run.
class OutputFolder {
 public:
  /// Throws InputError if the folder cannot be used.
  explicit OutputFolder(const std::string& path);

  /// Nothing is written until commit().
  void add(const std::string& name, std::string content);

  /// If a write fails, the files written before it are removed.
  void commit();

 private:
  std::filesystem::path path_;
  std::vector<std::pair<std::filesystem::path, std::string>> files_;
};

}  // namespace aliquot::detail
