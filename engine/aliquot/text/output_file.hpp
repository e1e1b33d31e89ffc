#pragma once

#include <ostream>
#include <streambuf>
#include <string>

namespace aliquot::detail {

/// A file that appears whole or not at all. Until commit(), an earlier file of that name stays as
/// it was. Where the system allows it, the new one has no name until then, so that not even a
/// killed process leaves anything behind.
///
/// "-" is standard output. That, a name such as /dev/fd/3, a device and a pipe are written to
/// directly. The reader of a pipe may leave at any time; the rest is then dropped.
class OutputFile : private std::streambuf {
 public:
  /// Throws InputError if the file cannot be made there.
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile() override;

  /// Unbuffered. A failed write throws OutputError.
  std::ostream& stream() { return stream_; }

  bool reader_has_left() const { return reader_has_left_; }

  /// Whether what is written shows at once, and so cannot be taken back.
  bool is_direct() const { return target_.empty(); }

  /// A hint. Before one file replaces another, the system starts to put it on the disk, which takes
  /// milliseconds. This does so now for what has been written.
  void start_saving() const;

  void commit();

 private:
  std::streamsize xsputn(const char* bytes, std::streamsize count) override;
  int_type overflow(int_type byte) override;

  void open_draft(const std::string& path);
  std::string unused_name() const;
  std::string failure() const;

  std::string name_;    ///< For messages.
  std::string target_;  ///< Empty when writing directly.
  std::string draft_;   ///< Empty while the draft has no name.
  int descriptor_ = -1;
  bool replaces_file_ = false;
  bool reader_has_left_ = false;
  std::ostream stream_;
};

}  // namespace aliquot::detail
