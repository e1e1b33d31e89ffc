#include "statements/harness/checker_program.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <system_error>

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char** environ;  // NOLINT(readability-redundant-declaration): POSIX has no header for it.

namespace statements {
namespace {

/// Reads to the end, and closes the descriptor.
std::string drain(int descriptor) {
  std::string bytes;
  std::array<char, 4096> buffer{};
  for (ssize_t size = 0; (size = read(descriptor, buffer.data(), buffer.size())) > 0;) {
    bytes.append(buffer.data(), static_cast<std::size_t>(size));
  }
  close(descriptor);
  return bytes;
}

std::string on_one_line(std::string message) {
  std::ranges::replace(message, '\n', ' ');
  message.erase(message.find_last_not_of(' ') + 1);
  return message;
}

}  // namespace

CheckerProgram::CheckerProgram(const std::filesystem::path& invoked_as) {
  std::error_code error;
  std::filesystem::path self = std::filesystem::read_symlink("/proc/self/exe", error);
  if (error) {
    self = invoked_as;
  }
  if (self.has_parent_path() && std::filesystem::exists(self.replace_filename(program_), error)) {
    program_ = self;
  }
}

CheckerProgram::Verdict CheckerProgram::check(const std::filesystem::path& certificate) const {
  std::string program = program_;
  std::string file = std::filesystem::absolute(certificate);  // So it cannot look like an option.
  const std::array<char*, 3> arguments{program.data(), file.data(), nullptr};

  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
  }
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDERR_FILENO);
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  const std::string output = drain(ends[0]);

  int status = 0;
  if (error != 0 || waitpid(child, &status, 0) != child) {
    throw std::system_error(
        error != 0 ? error : errno, std::generic_category(),
        "cannot run " + program_ + ", which must be beside this program or on PATH");
  }
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), on_one_line(output)};
}

}  // namespace statements
