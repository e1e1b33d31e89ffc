// aliquot-reproduce. The rows go to standard output, and all else to standard error.

#include <cctype>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include <fmt/format.h>

#include "statements/harness/surprise.hpp"
#include "statements/options.hpp"

namespace statements {
namespace {

constexpr int exit_surprise = 1;
constexpr int exit_wrong_call = 2;
constexpr int exit_failed_write = 3;

void print_line(const std::string& line) {
  if (std::puts(line.c_str()) == EOF || std::fflush(stdout) == EOF) {
    throw aliquot::OutputError(fmt::format("cannot write the result: {}", std::strerror(errno)));
  }
}

/// Makes the folder, or a new temporary one if none is named.
std::filesystem::path prepared(const std::filesystem::path& folder) {
  if (folder.empty()) {
    std::string name = std::filesystem::temp_directory_path() / "aliquot-statements-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) {
      throw aliquot::OutputError(fmt::format("cannot make {}: {}", name, std::strerror(errno)));
    }
    return name;
  }
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) {
    throw aliquot::InputError(fmt::format("cannot make {}: {}", folder.string(), error.message()));
  }
  return folder;
}

struct Row {
  bool as_expected;
  std::string finding;
};

Row row_of(const Statement& statement, Trial& trial) {
  try {
    const std::string shown = statement.reproduce(trial);
    return {true, fmt::format("{}. Certificates: {}.", shown, trial.certificates())};
  } catch (const aliquot::OutputError&) {
    throw;
  } catch (const std::exception& failure) {
    return {false, fmt::format("SURPRISE: {}", failure.what())};
  }
}

/// "Lemma 5.2" is lemma_5_2 in Coq.
std::string theorem_name(std::string_view statement) {
  std::string name(statement);
  for (char& c : name) {
    c = c == ' ' || c == '.' ? '_' : static_cast<char>(std::tolower(c));
  }
  return name;
}

int reproduce(Options options, const CheckerProgram& checker) {
  if (options.reply) {
    print_line(*options.reply);
    return 0;
  }
  Settings& settings = options.settings;
  settings.folder = prepared(settings.folder);
  fmt::print(stderr, "Certificates go to {}\n", settings.folder.string());
  expect_discernment(checker, settings.folder);

  Sides expected;
  for (const Statement& statement : options.chosen) {
    Trial trial(statement.name, settings, checker);
    Row row = row_of(statement, trial);
    if (row.as_expected && options.theorems.contains(theorem_name(statement.name))) {
      row.finding = fmt::format("{}; {}", statement.once_proved, row.finding);
    }
    print_line(fmt::format("{:<15}  {}", statement.name, row.finding));
    expected.add(row.as_expected);
  }
  fmt::print(stderr, "Rows as expected: {}. Surprises: {}.\n", expected.yes, expected.no);
  return expected.no == 0 ? 0 : exit_surprise;
}

int complain(int status, const std::exception& error) {
  std::fprintf(stderr, "aliquot-reproduce: %s\n", error.what());
  return status;
}

}  // namespace
}  // namespace statements

int main(int argc, char** argv) {
  using namespace statements;
  try {
    return reproduce(read_options(argc, argv), CheckerProgram(argc > 0 ? argv[0] : ""));
  } catch (const aliquot::InputError& error) {
    return complain(exit_wrong_call, error);
  } catch (const aliquot::OutputError& error) {
    return complain(exit_failed_write, error);
  } catch (const std::exception& error) {
    return complain(exit_surprise, error);
  }
}
