#include "cli/files.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <optional>
#include <vector>

#include <fmt/format.h>
#include <unistd.h>

#include "aliquot/ballots/election.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/programs/mps.hpp"
#include "aliquot/text/file_identity.hpp"

namespace aliquot::cli {
namespace {

/// The files that a call has been seen to use, and what for.
class FilesInUse {
 public:
  void add(std::string use, const std::optional<detail::FileIdentity>& file) {
    if (file) {
      uses_.emplace_back(std::move(use), *file);
    }
  }

  void add_alone(std::string use, const std::optional<detail::FileIdentity>& file) {
    for (const auto& [other_use, other] : uses_) {
      if (file == other) {
        throw InputError(fmt::format("{} and {} name the same file", use, other_use));
      }
    }
    add(std::move(use), file);
  }

 private:
  std::vector<std::pair<std::string, detail::FileIdentity>> uses_;
};

/// With `lenient`, also if it only lacks an option, such as --negatives, which its message names.
template <typename Read>
bool can_be_read(Read read, bool lenient = false) {
  try {
    read();
    return true;
  } catch (const Error& error) {
    return lenient && std::string_view(error.what()).find(" --") != std::string_view::npos;
  }
}

/// In `--report *.pb` the name was forgotten, and the shell made the first of two inputs the
/// output. Such a file ends as the input does, is no earlier output, and either ends unlike
/// an output of this kind or can be read as an input.
void require_no_forgotten_name(const OutputOption& option, const std::string& path,
                               const std::filesystem::path& input) {
  std::error_code missing;
  if (std::filesystem::path(path).extension() != input.extension() ||
      !std::filesystem::is_regular_file(path, missing) ||
      std::filesystem::is_empty(path, missing)) {
    return;
  }
  std::string start(256, '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  const bool is_table = input.extension() == ".csv" && std::ranges::count(start, '\n') > 1;
  if (start.find(option.mark) == std::string::npos &&
      ((input.has_extension() && input.extension() != option.ending) ||
       can_be_read([&] { read_election(path); }, is_table) ||
       can_be_read([&] { read_mps(path, {.relax = true}); }))) {
    throw InputError(
        fmt::format("{} would replace {}, which looks like an input; name another file, or remove "
                    "that one first",
                    option.name, detail::printable(path)));
  }
}

void require_outside_folder(const OutputOption& option, const std::string& path,
                            const std::string& folder) {
  std::error_code ignored;
  const auto resolved = [&](const std::filesystem::path& name) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(name, ignored), ignored) /
           "";
  };
  if (resolved(detail::final_target(path)).string().starts_with(resolved(folder).string())) {
    throw InputError(fmt::format("{} needs a folder of its own, but {} writes there too",
                                 rounds_option, option.name));
  }
}

}  // namespace

bool is_standard_output(const std::string& path) {
  return detail::descriptor_named(path, STDOUT_FILENO) == STDOUT_FILENO;
}

void require_no_collision(const Arguments& arguments) {
  FilesInUse files;
  bool input_is_taken = false;
  for (const std::string option : input_file_options) {
    for (const std::string& path : arguments.all(option)) {
      const bool is_piped = detail::descriptor_named(path, STDIN_FILENO) == STDIN_FILENO;
      if (is_piped && std::exchange(input_is_taken, true)) {
        throw InputError("only one file can come from standard input");
      }
      files.add(option, is_piped ? detail::identity_of(STDIN_FILENO) : detail::identity_of(path));
    }
  }
  files.add_alone("standard output", detail::identity_of(STDOUT_FILENO));

  bool output_is_taken = false;
  for (const OutputOption& option : output_file_options) {
    for (const std::string& path : arguments.all(option.name)) {
      if (!is_standard_output(path)) {
        files.add_alone(option.name, detail::identity_of(path));
      } else if (std::exchange(output_is_taken, true)) {
        throw InputError(fmt::format("{}: only one file can go to standard output", option.name));
      }
      if (!detail::descriptor_named(path, STDOUT_FILENO)) {
        for (const std::string& folder : arguments.all(rounds_option)) {
          require_outside_folder(option, path, folder);
        }
        FilesInUse warnings;  // They may share a file with standard output, as in 2>&1.
        warnings.add("standard error", detail::identity_of(STDERR_FILENO));
        warnings.add_alone(option.name, detail::identity_of(path));
        require_no_forgotten_name(option, path, arguments.get("INPUT"));
      }
    }
  }
}

}  // namespace aliquot::cli
