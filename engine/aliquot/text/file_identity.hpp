#pragma once

// Which file a name leads to, through links, other spellings and redirections.

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

namespace aliquot::detail {

/// Follows symbolic links, also to a file that is not there yet.
std::filesystem::path final_target(std::filesystem::path path);

/// The descriptor behind a name such as /dev/stdout or /dev/fd/3, and `dash` for "-".
std::optional<int> descriptor_named(const std::string& path, int dash);

struct FileIdentity {
  std::uint64_t device = 0;
  std::uint64_t inode = 0;
  std::string new_name{};  ///< Of a file that is not there yet; the inode is then its folder's.

  bool operator==(const FileIdentity&) const = default;
};

// Only files and pipes have one. A terminal or /dev/null can be shared with no loss.
std::optional<FileIdentity> identity_of(int descriptor);
std::optional<FileIdentity> identity_of(const std::string& path);

}  // namespace aliquot::detail
