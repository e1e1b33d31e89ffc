#pragma once

#include <iosfwd>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/base/limits.hpp"
#include "aliquot/base/threads.hpp"
#include "aliquot/text/json_writer.hpp"
#include "aliquot/text/output_file.hpp"
#include "aliquot/text/output_folder.hpp"
#include "aliquot/text/table.hpp"
#include "cli/command.hpp"

namespace aliquot::cli {

/// --time-limit, --threads and --limit, which every command has.
std::vector<Option> limit_options();

Option format_option();
Option certificate_option();
Option stats_option();
Option no_guess_option();

/// One run of a command: its limits, its streams and its files.
class Session {
 public:
  explicit Session(const Arguments& arguments);

  const Limits& limits() const { return limits_; }
  detail::Format format() const { return format_; }

  /// Shows progress if standard error is a terminal.
  static Control control();

  static void warn(std::string_view message);

  /// Lines on how the input was read, which go above a result in the format `table`.
  const std::string& preface() const { return preface_; }
  void set_preface(const std::string& lines) { preface_ = lines; }

  /// With --stats, prints the counters to standard error.
  void report(const Work& work) const;

  /// With --stats, adds them to a result as its member "stats".
  void report(const Work& work, detail::JsonWriter& json) const;

  /// Standard output. If a file was sent there with "-", the usual result is left out.
  std::ostream& out();

  /// The file that an option names, or null if it was not given. Files are opened before the work
  /// begins, so that a wrong path is told at once, and they appear only in finish().
  std::ostream* file(const std::string& option);

  /// The same, unless what is written there could not be taken back.
  detail::OutputFile* draft(const std::string& option);

  /// The same for the folder of --round-certificates.
  detail::OutputFolder* rounds_folder() { return rounds_folder_ ? &*rounds_folder_ : nullptr; }

  /// Whether all that is still written is dropped, as after `| head`.
  bool is_unheard() const { return files_.empty() && !rounds_folder_ && out_.reader_has_left(); }

  void finish();

 private:
  Limits limits_;
  Threads threads_;
  detail::Format format_;
  bool wants_stats_;
  std::string preface_;
  detail::OutputFile out_{"-"};
  std::ostream nowhere_;
  bool out_is_taken_ = false;
  std::map<std::string, detail::OutputFile> files_;
  std::optional<detail::OutputFolder> rounds_folder_;
};

}  // namespace aliquot::cli
