#include "aliquot/text/file_identity.hpp"

#include <array>
#include <limits>
#include <string_view>
#include <system_error>

#include <sys/stat.h>

#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

std::optional<FileIdentity> identity_from(const struct stat& file) {
  if (!S_ISREG(file.st_mode) && !S_ISFIFO(file.st_mode)) {
    return std::nullopt;
  }
  return FileIdentity{file.st_dev, file.st_ino};
}

}  // namespace

std::filesystem::path final_target(std::filesystem::path path) {
  std::error_code not_a_link;
  for (int hops = 0; hops < 40; ++hops) {
    const std::filesystem::path next = std::filesystem::read_symlink(path, not_a_link);
    if (not_a_link) {
      break;
    }
    path = path.parent_path() / next;
  }
  return path;
}

std::optional<int> descriptor_named(const std::string& path, int dash) {
  if (path == "-") {
    return dash;
  }
  constexpr std::array standard{"/dev/stdin", "/dev/stdout", "/dev/stderr"};
  for (std::size_t descriptor = 0; descriptor < standard.size(); ++descriptor) {
    if (path == standard[descriptor]) {
      return static_cast<int>(descriptor);
    }
  }
  for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    if (path.starts_with(folder)) {
      const std::optional<std::uint64_t> number = parse_count(path.substr(folder.size()));
      if (number && *number <= std::numeric_limits<int>::max()) {
        return static_cast<int>(*number);
      }
    }
  }
  return std::nullopt;
}

std::optional<FileIdentity> identity_of(int descriptor) {
  struct stat file {};
  return fstat(descriptor, &file) == 0 ? identity_from(file) : std::nullopt;
}

std::optional<FileIdentity> identity_of(const std::string& path) {
  struct stat file {};
  if (stat(path.c_str(), &file) == 0) {
    return identity_from(file);
  }
  const std::filesystem::path target = final_target(path);
  if (stat((target.parent_path() / ".").c_str(), &file) == 0) {
    return FileIdentity{file.st_dev, file.st_ino, target.filename()};
  }
  return std::nullopt;
}

}  // namespace aliquot::detail
