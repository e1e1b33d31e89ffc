#include "aliquot/text/output_file.hpp"

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/file_identity.hpp"

namespace aliquot::detail {
namespace {

namespace fs = std::filesystem;

constexpr mode_t readable_by_all = 0666;  // Less the umask.

}  // namespace

OutputFile::OutputFile(const std::string& path)
    : name_(path == "-" ? "standard output" : printable(path)), stream_(this) {
  stream_.exceptions(std::ios::badbit);  // Lets the OutputError of a failed write through.
  struct stat existing {};
  const bool exists = stat(path.c_str(), &existing) == 0;
  if (const std::optional<int> inherited = descriptor_named(path, STDOUT_FILENO)) {
    descriptor_ = dup(*inherited);
  } else if (exists && identity_of(STDOUT_FILENO).value_or(FileIdentity()) == identity_of(path)) {
    descriptor_ = dup(STDOUT_FILENO);  // Replacing the file would cut standard output off from it.
  } else if (path.empty() || (exists && !S_ISREG(existing.st_mode))) {
    descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else if (!exists || access(path.c_str(), W_OK) == 0) {
    open_draft(path);
    replaces_file_ = exists;
    if (exists && descriptor_ >= 0) {
      fchmod(descriptor_, existing.st_mode & 0777U);
    }
  }
  if (descriptor_ < 0 && (errno == ENOSPC || errno == EDQUOT)) {
    throw OutputError(failure());
  }
  if (descriptor_ < 0) {
    throw InputError(failure());
  }
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) {
    close(descriptor_);
  }
  if (!draft_.empty()) {
    unlink(draft_.c_str());
  }
}

void OutputFile::open_draft(const std::string& path) {
  target_ = final_target(path);
#ifdef O_TMPFILE
  if (access("/proc/self/fd", F_OK) == 0) {  // commit() needs it to give the file a name.
    const fs::path folder = fs::path(target_).parent_path() / ".";
    descriptor_ = open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, readable_by_all);
  }
#endif
  if (descriptor_ < 0) {
    draft_ = unused_name();
    descriptor_ = open(draft_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, readable_by_all);
  }
}

std::string OutputFile::unused_name() const {
  static std::atomic<unsigned> serial;
  while (true) {
    const std::string name = fmt::format(".aliquot-{}-{}", getpid(), serial++);
    std::string path = fs::path(target_).replace_filename(name);
    if (access(path.c_str(), F_OK) != 0) {
      return path;
    }
  }
}

std::string OutputFile::failure() const {
  return fmt::format("{}: cannot be written: {}", name_, std::generic_category().message(errno));
}

void OutputFile::start_saving() const {
#ifdef SYNC_FILE_RANGE_WRITE
  if (replaces_file_) {
    sync_file_range(descriptor_, 0, 0, SYNC_FILE_RANGE_WRITE);
  }
#endif
}

void OutputFile::commit() {
  if (!target_.empty() && draft_.empty()) {
    draft_ = unused_name();
    const std::string nameless = fmt::format("/proc/self/fd/{}", descriptor_);
    if (linkat(AT_FDCWD, nameless.c_str(), AT_FDCWD, draft_.c_str(), AT_SYMLINK_FOLLOW) != 0) {
      throw OutputError(failure());
    }
  }
  if (close(std::exchange(descriptor_, -1)) != 0 ||
      (!target_.empty() && std::rename(draft_.c_str(), target_.c_str()) != 0)) {
    throw OutputError(failure());
  }
  draft_.clear();
}

std::streamsize OutputFile::xsputn(const char* bytes, std::streamsize count) {
  for (std::streamsize done = 0; done < count && !reader_has_left_;) {
    const ssize_t written = write(descriptor_, bytes + done, static_cast<size_t>(count - done));
    if (written >= 0) {
      done += written;
    } else if (errno == EPIPE) {
      reader_has_left_ = true;
    } else if (errno != EINTR) {
      throw OutputError(failure());
    }
  }
  return count;
}

OutputFile::int_type OutputFile::overflow(int_type byte) {
  if (byte != traits_type::eof()) {
    const char single = traits_type::to_char_type(byte);
    xsputn(&single, 1);
  }
  return traits_type::not_eof(byte);
}

}  // namespace aliquot::detail
