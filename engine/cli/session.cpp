#include "cli/session.hpp"

#include <algorithm>
#include <iostream>

#include <fmt/format.h>
#include <unistd.h>

#include "cli/files.hpp"
#include "cli/memory.hpp"
#include "cli/stops.hpp"

namespace aliquot::cli {
namespace {

std::chrono::microseconds in_microseconds(const Rational& seconds) {
  return std::chrono::microseconds(
      *ceil(std::min(seconds, Rational(100'000'000)) * 1'000'000).to_int64());
}

Threads threads_for(const Arguments& arguments) {
  const std::size_t count = arguments.count("--threads").value_or(detail::available_processors());
  return detail::located("--threads", [&] { return Threads(count); });
}

/// Takes any text, and keeps none.
class Discard : public std::streambuf {
  int_type overflow(int_type byte) override { return traits_type::not_eof(byte); }
};

Discard discard;

}  // namespace

std::vector<Option> limit_options() {
  return {
      {"--time-limit", "SECONDS", "Stop with exit 3 after this long"},
      {"--threads", "N", "Use at most N threads (default: one for each processor)"},
      {"--limit", "NAME=NUMBER",
       "Change a limit on input: file-bytes, agents,\nalternatives, digits, exponent or nesting",
       Option::Use::repeatable}};
}

Option format_option() { return {"--format", "FORMAT", "table (the default), json or csv"}; }

Option certificate_option() {
  return {"--certificate", "FILE", "Write a proof of the answer, for aliquot-check"};
}

Option stats_option() { return {"--stats", "", "Report the work done: pivots, cuts, flows, bits"}; }

Option no_guess_option() {
  return {"--no-guess", "", "Use no floating point, not even for a starting point"};
}

Session::Session(const Arguments& arguments)
    : threads_(threads_for(arguments)),
      format_(arguments.parsed("--format", detail::parse_format).value_or(detail::Format::table)),
      wants_stats_(arguments.has("--stats")),
      nowhere_(&discard) {
  prefer_large_pages();
  for (const std::string& assignment : arguments.all("--limit")) {
    detail::located("--limit", [&] { detail::set_limit(limits_, assignment); });
  }
  if (const auto limit = arguments.positive("--time-limit")) {
    start_time_limit(in_microseconds(*limit));
  }
  require_no_collision(arguments);
  rounds_folder_ = arguments.parsed(
      rounds_option, [](const std::string& path) { return detail::OutputFolder(path); });
  for (const OutputOption& option : output_file_options) {
    for (const std::string& path : arguments.all(option.name)) {
      out_is_taken_ = out_is_taken_ || is_standard_output(path);
      files_.try_emplace(option.name, path);
    }
  }
}

Control Session::control() {
  Control control;
  if (isatty(STDERR_FILENO) != 0) {
    control.on_progress = [](std::string_view stage, const Work& work) {
      show_progress(fmt::format("{}: {}", stage, detail::summary_of(work)));
    };
  }
  return control;
}

void Session::warn(std::string_view message) {
  show_progress("");
  std::cerr << fmt::format("aliquot: warning: {}\n", message);
}

void Session::report(const Work& work) const {
  if (wants_stats_) {
    show_progress("");
    std::cerr << fmt::format("aliquot: work: {}\n", detail::summary_of(work));
  }
}

void Session::report(const Work& work, detail::JsonWriter& json) const {
  if (wants_stats_) {
    json.key("stats").open_object();
    for (const auto& [name, count] : detail::work_counters) {
      json.key(name).value() << std::to_string(work.*count);
    }
    json.close();
  }
}

std::ostream& Session::out() {
  show_progress("");
  return out_is_taken_ ? nowhere_ : out_.stream();
}

std::ostream* Session::file(const std::string& option) {
  const auto found = files_.find(option);
  return found == files_.end() ? nullptr : &found->second.stream();
}

detail::OutputFile* Session::draft(const std::string& option) {
  const auto found = files_.find(option);
  return found == files_.end() || found->second.is_direct() ? nullptr : &found->second;
}

void Session::finish() {
  out_.commit();
  hold_stops();
  if (rounds_folder_) {
    rounds_folder_->commit();
  }
  for (auto& [option, file] : files_) {
    file.commit();
  }
}

}  // namespace aliquot::cli
