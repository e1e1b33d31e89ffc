// Sweeps are written in Python, so this command hands the process over to an interpreter.

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include <fmt/format.h>
#include <unistd.h>

#include "aliquot/base/strings.hpp"
#include "cli/command.hpp"

namespace aliquot::cli {
namespace {

constexpr const char* sweep_needs = "sweep needs the Python package aliquot";
constexpr const char* sweep_remedy =
    "install it with pip, or set ALIQUOT_PYTHON to a Python that has it";

/// The working directory leaves the path first, so that no file there can pass for a module.
/// The package is entered without running its __init__.py, most of whose imports are idle here.
std::string sweep_script() {
  return fmt::format(R"(import sys
sys.path[:] = filter(None, sys.path)
try:
    from importlib.util import find_spec, module_from_spec
    if package := find_spec("aliquot"):
        sys.modules["aliquot"] = module_from_spec(package)
    from aliquot._sweep.command import main
except ImportError as error:
    sys.stderr.write("aliquot: error: {}, which %s cannot import (%s); {}\n" % (sys.executable, error))
    sys.exit(2)
sys.exit(main())
)",
                     sweep_needs, sweep_remedy);
}

/// pip puts this program, or a launcher for it, beside the Python that has the package, and `make`
/// puts it beside venv/.
std::string interpreter(std::string_view called_as) {
  if (const char* chosen = std::getenv("ALIQUOT_PYTHON"); chosen != nullptr && *chosen != '\0') {
    return chosen;
  }
  const bool is_path = called_as.find('/') != std::string_view::npos;
  std::error_code unknown;
  const auto program = std::filesystem::canonical(is_path ? called_as : "/proc/self/exe", unknown);
  for (const char* nearby : {"python3", "venv/bin/python3"}) {
    const auto python = program.parent_path() / nearby;
    if (!unknown && access(python.c_str(), X_OK) == 0) {
      return python;
    }
  }
  return "python3";
}

[[noreturn]] void hand_over_sweep(std::span<const char* const> call) {
  std::vector<std::string> words{interpreter(call[0]), "-c", sweep_script()};
  words.insert(words.end(), call.begin() + 2, call.end());
  std::vector<char*> pointers(words.size() + 1);
  for (std::size_t k = 0; k < words.size(); ++k) {
    pointers[k] = words[k].data();
  }
  execvp(pointers[0], pointers.data());
  const char* cause = std::strerror(errno);
  throw InputError(fmt::format("{}, but {} does not run ({}); {}", sweep_needs,
                               detail::printable(words[0]), cause, sweep_remedy));
}

}  // namespace

Command sweep_command() {
  return {.name = "sweep",
          .summary = "Solve many games, here or on a Dask cluster",
          .details = "",
          .options = {},
          .run = nullptr,
          .hand_over = hand_over_sweep};
}

}  // namespace aliquot::cli
