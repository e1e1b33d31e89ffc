#include "aliquot/text/output_folder.hpp"

#include <cerrno>
#include <system_error>

#include <fmt/format.h>
#include <unistd.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/output_file.hpp"

namespace aliquot::detail {
namespace {

std::string unwritable(const std::filesystem::path& path, const std::error_code& error) {
  return fmt::format("{}: cannot be written: {}", printable(path.string()), error.message());
}

}  // namespace

OutputFolder::OutputFolder(const std::string& path) : path_(path) {
  namespace fs = std::filesystem;
  if (path.empty() || path == "-") {
    throw InputError("expected the name of a folder");
  }
  if (!path_.has_filename()) {
    path_ = path_.parent_path();
  }
  std::error_code ignored;
  const bool exists = fs::exists(fs::symlink_status(path_, ignored));
  if (exists && !(fs::is_directory(path_, ignored) && fs::is_empty(path_, ignored))) {
    throw InputError(printable(path) + " is in use; name a new or empty folder");
  }
  if (access(((exists ? path_ : path_.parent_path()) / ".").c_str(), W_OK) != 0) {
    throw InputError(unwritable(path_, {errno, std::generic_category()}));
  }
}

void OutputFolder::add(const std::string& name, std::string content) {
  files_.emplace_back(path_ / name, std::move(content));
}

void OutputFolder::commit() {
  std::error_code error;
  const bool is_new = std::filesystem::create_directory(path_, error);
  if (error) {
    throw OutputError(unwritable(path_, error));
  }
  std::size_t written = 0;
  try {
    for (; written < files_.size(); ++written) {
      OutputFile file(files_[written].first);
      file.stream() << files_[written].second;
      file.commit();
    }
  } catch (...) {
    while (written > 0) {
      std::filesystem::remove(files_[--written].first, error);
    }
    if (is_new) {
      std::filesystem::remove(path_, error);
    }
    throw;
  }
}

}  // namespace aliquot::detail
