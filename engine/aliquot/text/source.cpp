#include "aliquot/text/source.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <system_error>
#include <utility>

#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "aliquot/base/control.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/containers/archive.hpp"
#include "aliquot/text/containers/workbook.hpp"
#include "aliquot/text/encoding.hpp"

namespace aliquot::detail {
namespace {

[[noreturn]] void fail_to_read() {
  throw InputError("cannot be read: " + std::generic_category().message(errno));
}

/// Maps the file over the front of a longer blank mapping, which supplies the padding. Null if the
/// system declines.
std::shared_ptr<void> map_file(int descriptor, std::size_t size) {
  const std::size_t length = size + Source::padding;
  void* start = mmap(nullptr, length, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED) {  // NOLINT(performance-no-int-to-ptr): the system's own macro
    return nullptr;
  }
  std::shared_ptr<void> mapping(start, [length](void* block) { munmap(block, length); });
  return mmap(start, size, PROT_READ, MAP_PRIVATE | MAP_FIXED, descriptor, 0) == start ? mapping
                                                                                       : nullptr;
}

std::string read_to_end(int descriptor, const Limits& limits) {
  std::string bytes;
  std::array<char, 1U << 16U> block{};
  while (const ssize_t count = read(descriptor, block.data(), block.size())) {
    if (count > 0) {
      enforce(limits, &Limits::file_bytes, bytes.size() + static_cast<std::size_t>(count));
      bytes.append(block.data(), static_cast<std::size_t>(count));
    } else if (errno != EINTR) {
      fail_to_read();
    }
    checkpoint_innermost();
  }
  return bytes;
}

}  // namespace

Source Source::from_file(const std::string& path, const Limits& limits, const std::string& encoding,
                         const std::optional<std::string>& sheet) {
  Source source;
  source.name_ = path == "-" ? "standard input" : printable(path);
  located(source.name_, [&] {
    if (path == "-") {
      source.load(STDIN_FILENO, limits);
    } else if (std::FILE* opened = std::fopen(path.c_str(), "rb")) {
      const std::shared_ptr<std::FILE> file(opened, [](std::FILE* done) { std::fclose(done); });
      source.load(fileno(opened), limits);
      source.path_ = path;
    } else {
      fail_to_read();
    }
    source.unpack(limits, sheet);
    source.decode(encoding);
  });
  return source;
}

Source Source::from_bytes(std::string name, std::string bytes, const Limits& limits,
                          const std::string& encoding, const std::optional<std::string>& sheet) {
  Source source;
  source.name_ = std::move(name);
  located(source.name_, [&] {
    enforce(limits, &Limits::file_bytes, bytes.size());
    source.hold(std::move(bytes));
    source.unpack(limits, sheet);
    source.decode(encoding);
  });
  return source;
}

std::string Source::line_at(std::size_t offset) const { return line_of(text_, offset); }

void Source::hold(std::string bytes) {
  const std::size_t size = bytes.size();
  bytes.append(padding, '\0');
  const auto held = std::make_shared<std::string>(std::move(bytes));
  text_ = {held->data(), size};
  storage_ = held;
}

void Source::load(int descriptor, const Limits& limits) {
  struct stat status {};
  if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
      lseek(descriptor, 0, SEEK_CUR) == 0) {
    const auto size = static_cast<std::size_t>(status.st_size);
    enforce(limits, &Limits::file_bytes, size);
    if ((storage_ = map_file(descriptor, size))) {
      text_ = {static_cast<const char*>(storage_.get()), size};
      return;
    }
  }
  hold(read_to_end(descriptor, limits));
}

void Source::unpack(const Limits& limits, const std::optional<std::string>& sheet) {
  constexpr int most_layers = 4;  // An archive can hold itself.
  for (int layer = 0; !sheet_; ++layer) {
    const std::string_view packing = packing_of(text_);
    if (packing.empty()) {
      break;
    }
    if (layer == most_layers) {
      throw InputError("this is packed again and again; unpack it");
    }
    Members members = unpack_members(text_, limits);
    if (is_workbook(members)) {
      Sheet chosen = read_sheet(members, sheet, limits);
      sheet_ = std::move(chosen.name);
      hold(std::move(chosen.csv));
    } else {
      append_listed(packing_, packing);
      hold(only_member(std::move(members)));
    }
  }
  if (sheet && !sheet_) {
    throw InputError("--sheet applies only to a workbook");
  }
}

void Source::decode(const std::string& encoding) {
  if (sheet_ && !encoding.empty()) {
    throw InputError("--encoding does not apply to a workbook");
  }
  Decoded decoded = decode_text(text_, encoding);
  encoding_ = std::move(decoded.encoding);
  encoding_is_guess_ = decoded.is_guess;
  if (decoded.text) {
    hold(std::move(*decoded.text));
  }
  while (text_.starts_with(utf8_mark)) {  // Each tool that a file has passed may have added one.
    text_.remove_prefix(utf8_mark.size());
  }
  if (text_.ends_with('\x1A')) {  // The end-of-file mark of DOS.
    text_.remove_suffix(1);
  }
}

}  // namespace aliquot::detail
