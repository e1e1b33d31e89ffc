#include "aliquot/text/containers/archive.hpp"

#include <algorithm>
#include <array>
#include <clocale>
#include <memory>
#include <new>
#include <utility>

#include <fmt/format.h>
#include <zlib.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/containers/libarchive.hpp"

namespace aliquot::detail {
namespace {

using namespace std::string_view_literals;
using Block = std::array<char, 1U << 16U>;

struct Packing {
  std::string_view name;
  std::size_t offset;
  std::string_view signature;
};

constexpr std::array packings{
    Packing{"gzip", 0, "\x1F\x8B"},
    Packing{"xz", 0, "\xFD\x37zXZ"},
    Packing{"bzip2", 4, "1AY&SY"},
    Packing{"zstd", 0, "\x28\xB5\x2F\xFD"},
    Packing{"zstd", 0, "\x50\x2A\x4D\x18"},  // A frame to skip, which pzstd writes first.
    Packing{"zip", 0, "PK\3\4"},
    Packing{"zip", 0, "PK\5\6"},
    Packing{"tar", 257, "ustar\0"sv},
    Packing{"tar", 257, "ustar  \0"sv},
};

[[noreturn]] void fail_to_unpack(std::string_view packing, const char* cause) {
  throw InputError(fmt::format("this {} file cannot be unpacked: {}", packing,
                               printable(cause == nullptr ? "it is damaged or cut short" : cause)));
}

/// By zlib, as libarchive does not compare gzip's checksum.
std::string gunzipped(std::string_view bytes, const Limits& limits) {
  constexpr int gzip_window = 16 + MAX_WBITS;
  z_stream stream{};
  if (inflateInit2(&stream, gzip_window) != Z_OK) {
    throw std::bad_alloc();
  }
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
  std::string content;
  for (Block block{};;) {
    const std::string_view piece = bytes.substr(0, block.size());
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(piece.data()));
    stream.avail_in = static_cast<uInt>(piece.size());
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = static_cast<uInt>(block.size());
    const int status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) {
      fail_to_unpack("gzip", stream.msg);
    }
    bytes.remove_prefix(piece.size() - stream.avail_in);
    enforce_unpacked(limits, content.size() + block.size() - stream.avail_out);
    content.append(block.data(), block.size() - stream.avail_out);
    if (status == Z_STREAM_END) {
      if (bytes.find_first_not_of('\0') == std::string_view::npos) {
        return content;
      }
      inflateReset(&stream);  // Streams may be joined end to end.
    }
  }
}

/// Allows just the packing that was recognised, so that each layer is counted.
bool allow_packing(archive* reader, std::string_view packing) {
  const Libarchive& library = libarchive();
  if (packing == "zip" || packing == "tar") {
    return (packing == "zip" ? library.read_support_format_zip
                             : library.read_support_format_tar)(reader) == ARCHIVE_OK;
  }
  const auto allow_filter = packing == "xz"     ? library.read_support_filter_xz
                            : packing == "zstd" ? library.read_support_filter_zstd
                                                : library.read_support_filter_bzip2;
  return allow_filter(reader) == ARCHIVE_OK &&
         library.read_support_format_raw(reader) == ARCHIVE_OK;
}

/// libarchive gives paths in the thread's locale, and none that this cannot spell.
class Utf8Locale {
 public:
  Utf8Locale() = default;
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() {
    uselocale(previous_);
    if (utf8_ != nullptr) {
      freelocale(utf8_);
    }
  }

 private:
  locale_t utf8_ = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  locale_t previous_ = uselocale(utf8_);
};

bool is_added_by_macos(std::string_view path) {
  const std::string_view name = path.substr(path.rfind('/') + 1);
  return path.starts_with("__MACOSX/") || name.starts_with("._") || name == ".DS_Store";
}

}  // namespace

std::string_view packing_of(std::string_view bytes) {
  const auto* found = std::ranges::find_if(packings, [&](const Packing& packing) {
    return bytes.substr(std::min(packing.offset, bytes.size())).starts_with(packing.signature);
  });
  return found == packings.end() ? "" : found->name;
}

Members unpack_members(std::string_view bytes, const Limits& limits) {
  const std::string_view packing = packing_of(bytes);
  Members members;
  if (packing == "gzip") {
    members[""] = gunzipped(bytes, limits);
    return members;
  }
  const Utf8Locale locale;
  const Libarchive& library = libarchive();
  const std::unique_ptr<archive, int (*)(archive*)> reader(library.read_new(), library.read_free);
  if (!reader) {
    throw std::bad_alloc();
  }
  const auto require = [&](bool succeeded) {
    if (!succeeded) {
      fail_to_unpack(packing, library.error_string(reader.get()));
    }
  };
  require(allow_packing(reader.get(), packing));
  require(library.read_open_memory(reader.get(), bytes.data(), bytes.size()) == ARCHIVE_OK);
  std::uint64_t total = 0;
  Block block{};
  archive_entry* entry = nullptr;
  for (int status = 0; (status = library.read_next_header(reader.get(), &entry)) != ARCHIVE_EOF;) {
    require(status == ARCHIVE_OK || status == ARCHIVE_WARN);  // It warns of odd paths.
    const char* const name = library.entry_pathname(entry);
    const std::string path = name == nullptr ? fmt::format("file {}", members.size() + 1) : name;
    if (library.entry_filetype(entry) != AE_IFREG || is_added_by_macos(path)) {
      continue;
    }
    if (members.contains(path)) {
      throw InputError(fmt::format("the archive holds {} twice", quote(path)));
    }
    std::string& content = members[path];
    while (const la_ssize_t count = library.read_data(reader.get(), block.data(), block.size())) {
      require(count > 0);
      enforce_unpacked(limits, total += static_cast<std::size_t>(count));
      content.append(block.data(), static_cast<std::size_t>(count));
    }
  }
  return members;
}

std::string only_member(Members members) {
  if (members.size() == 1) {
    return std::move(members.begin()->second);
  }
  if (members.empty()) {
    throw InputError("the archive holds no file");
  }
  if (members.contains("xl/workbook.bin") || members.contains("Index/Document.iwa")) {
    throw InputError("this is a workbook of Numbers, or a binary one of Excel; save it as xlsx");
  }
  throw InputError(
      fmt::format("the archive holds {} files, such as {} and {}; unpack the one to read",
                  members.size(), quote(members.begin()->first), quote(members.rbegin()->first)));
}

void enforce_unpacked(const Limits& limits, std::uint64_t bytes) {
  constexpr Limits usual{.file_bytes = std::uint64_t{256} << 20U};
  located("unpacked", [&] {
    enforce(limits.file_bytes == Limits().file_bytes ? usual : limits, &Limits::file_bytes, bytes);
  });
}

}  // namespace aliquot::detail
