#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "aliquot/base/limits.hpp"

namespace aliquot::detail {

/// "gzip", "xz", "bzip2", "zstd", "zip" or "tar", by the first bytes; or else empty.
std::string_view packing_of(std::string_view bytes);

/// The contents of files, by their paths.
using Members = std::map<std::string, std::string, std::less<>>;

/// Takes off one layer of packing. A compressed stream is one member with no name. Folders, and the
/// files that macOS adds, are passed over. Throws InputError or LimitError.
Members unpack_members(std::string_view bytes, const Limits& limits);

/// Throws InputError unless there is just one.
std::string only_member(Members members);

/// Throws LimitError if unpacking has made more than `file_bytes`. The default of that limit is
/// more than most machines hold, so a lower one stands in for it.
void enforce_unpacked(const Limits& limits, std::uint64_t bytes);

}  // namespace aliquot::detail
