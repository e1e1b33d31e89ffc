// The command line of aliquot-check.
#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <map>
#include <memory>
#include <new>
#include <vector>

#include "checker/checker.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

constexpr int exit_no_resources = 3;
constexpr int exit_bug = 4;

struct NamedLimit {
  std::string_view name;
  std::uint64_t Limits::*value;
};

constexpr std::array named_limits{
    NamedLimit{"file-bytes", &Limits::file_bytes},     NamedLimit{"agents", &Limits::agents},
    NamedLimit{"alternatives", &Limits::alternatives}, NamedLimit{"digits", &Limits::digits},
    NamedLimit{"exponent", &Limits::exponent},         NamedLimit{"nesting", &Limits::nesting}};

std::string help() {
  std::string text = R"(Usage: aliquot-check CERTIFICATE [OPTION]...

Checks, in exact arithmetic, that a certificate proves its claim. A file named - is standard input.

  --game GAME.json        require the certificate to be about this game
  --program PROGRAM.json  require it to be about this linear program, from aliquot convert
  --welfare               also prove that no equilibrium of its linear game has a greater welfare
  --amounts RESULT.json   also prove that these amounts, from aliquot solve --format json, are
                          its shares rounded, and add up
  --limit NAME=VALUE      change a limit on the input
  -h, --help              show this text
  --version               show the version

Exit status: 0 proved; 1 not proved; 2 wrong call or malformed input;
             3 over a limit, out of memory, or a failed write; 4 a bug.

Limits and their defaults:)";
  for (const auto& [name, value] : named_limits) {
    text.append("\n  ").append(name).append("=").append(std::to_string(Limits().*value));
  }
  return text;
}

[[noreturn]] void wrong_call(const std::string& cause) {
  throw Refusal(Outcome::malformed, cause + "; see aliquot-check --help");
}

void set_limit(Limits& limits, std::string_view setting) {
  for (const auto& [name, value] : named_limits) {
    if (!setting.starts_with(std::string(name) + "=")) continue;
    const char* const end = setting.data() + setting.size();
    const auto read = std::from_chars(setting.data() + name.size() + 1, end, limits.*value);
    if (read.ec == std::errc() && read.ptr == end) return;
  }
  wrong_call("--limit needs a limit's name, = and a whole number, not " + quote(setting));
}

struct Call {
  std::optional<std::string> reply;          ///< To --help or --version, instead of a check.
  std::map<std::string, std::string> paths;  ///< Of the certificate, game, program and result.
  bool welfare = false;
  Limits limits;
};

Call read_call(const std::vector<std::string>& arguments) {
  Call call;
  for (std::size_t i = 1; i < arguments.size() && !call.reply; ++i) {
    const std::string& argument = arguments[i];
    const std::string option = argument.substr(0, argument.find('='));
    const auto value = [&] {
      if (option != argument) return argument.substr(option.size() + 1);
      if (++i == arguments.size()) wrong_call(option + " needs a value");
      return arguments[i];
    };
    const auto set_path = [&](const std::string& role, const std::string& path) {
      if (!call.paths.emplace(role, path).second) wrong_call("more than one " + role);
    };
    if (argument == "--help" || argument == "-h") {
      call.reply = help();
    } else if (argument == "--version") {
      call.reply = "aliquot-check " CHECKER_VERSION;
    } else if (option == "--limit") {
      set_limit(call.limits, value());
    } else if (option == "--game" || option == "--program") {
      set_path(option.substr(2), value());
    } else if (option == "--amounts") {
      set_path("result", value());
    } else if (argument == "--welfare") {
      call.welfare = true;
    } else if (argument.starts_with('-') && argument != "-") {
      wrong_call("unknown option " + quote(argument));
    } else {
      set_path("certificate", argument);
    }
  }
  return call;
}

struct File {
  std::string name;
  std::string text;
  Source source() const { return {name, text}; }
};

File read_file(const std::string& path, std::uint64_t limit) {
  const bool piped = path == "-";
  File file{piped ? "standard input" : path, {}};
  const auto close = [](std::FILE* stream) { std::fclose(stream); };
  const std::unique_ptr<std::FILE, decltype(close)> stream(
      piped ? stdin : std::fopen(path.c_str(), "rb"), close);
  const auto fail = [&](const char* cause) {
    throw Refusal(Outcome::malformed, file.name + ": " + cause);
  };
  if (!stream) fail(std::strerror(errno));

  std::error_code unsized;
  if (const auto size = std::filesystem::file_size(path, unsized); !piped && !unsized) {
    if (size > limit) exceed(file.name, "file-bytes", limit);
    file.text.reserve(size);
  }
  std::array<char, 1 << 16> buffer{};
  while (const std::size_t size = std::fread(buffer.data(), 1, buffer.size(), stream.get())) {
    if (file.text.size() + size > limit) exceed(file.name, "file-bytes", limit);
    file.text.append(buffer.data(), size);
  }
  if (std::ferror(stream.get()) != 0) fail(std::strerror(errno));
  return file;
}

Verdict answer(const Call& call) {
  if (call.reply) return {Outcome::proved, *call.reply};
  if (!call.paths.contains("certificate")) wrong_call("no certificate");
  const auto is_piped = [](const auto& entry) { return entry.second == "-"; };
  if (std::count_if(call.paths.begin(), call.paths.end(), is_piped) > 1) {
    wrong_call("only one file can be -");
  }
  std::map<std::string, File> files;
  for (const auto& [role, path] : call.paths) files[role] = read_file(path, call.limits.file_bytes);
  const auto source = [&](const std::string& role) {
    return files.contains(role) ? std::optional(files.at(role).source()) : std::nullopt;
  };
  return check(*source("certificate"), source("game"), call.limits,
               {call.welfare, source("result"), source("program")});
}

int complain(int status, const char* message, const char* detail = "") {
  std::fprintf(stderr, "aliquot-check: %s%s\n", message, detail);
  return status;
}

int report(const Verdict& verdict) {
  const int status = static_cast<int>(verdict.outcome);
  if (verdict.outcome != Outcome::proved && verdict.outcome != Outcome::not_proved) {
    return complain(status, verdict.sentence.c_str());
  }
  const bool failed = std::puts(verdict.sentence.c_str()) == EOF || std::fflush(stdout) == EOF;
  if (failed && errno != EPIPE) {
    return complain(exit_no_resources, "cannot write the result: ", std::strerror(errno));
  }
  return status;
}

}  // namespace
}  // namespace checker

int main(int argc, char** argv) {
  using namespace checker;
#ifdef SIGPIPE
  std::signal(SIGPIPE, SIG_IGN);  // The exit status tells the verdict, even if nobody reads it.
#endif
#ifdef SIGXFSZ
  std::signal(SIGXFSZ, SIG_IGN);  // A file that may grow no further is a failed write.
#endif
  try {
    return report(answer(read_call({argv, argv + argc})));
  } catch (const Refusal& refusal) {
    return complain(static_cast<int>(refusal.outcome), refusal.what());
  } catch (const std::bad_alloc&) {
    return complain(exit_no_resources, "out of memory");
  } catch (const std::exception& error) {
    return complain(exit_bug, "a bug, please report it: ", error.what());
  }
}
