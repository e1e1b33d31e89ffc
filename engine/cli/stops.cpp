#include "cli/stops.hpp"

#include <csignal>
#include <string>

#include <sys/time.h>
#include <unistd.h>

#include "aliquot/exact/memory.hpp"
#include "cli/command.hpp"

namespace aliquot::cli {
namespace {

constexpr std::string_view erase_line = "\r\x1b[K";

volatile std::sig_atomic_t progress_is_shown = 0;

/// Safe in a signal handler.
void write_error(std::string_view text) {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
}

void say_last_words(std::string_view message) {
  if (progress_is_shown != 0) {
    write_error(erase_line);
  }
  write_error(message);
}

void on_time_limit(int /*signal*/) {
  say_last_words("aliquot: error: the time limit has passed\n");
  _exit(static_cast<int>(Exit::limit));
}

/// Dying by the signal tells a calling shell to stop its loop as well.
void on_interrupt(int signal) {
  say_last_words("aliquot: interrupted\n");
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void on_out_of_memory() {
  say_last_words("aliquot: error: out of memory\n");
  _exit(static_cast<int>(Exit::limit));
}

}  // namespace

void install_stop_handlers() {
  if (std::signal(SIGINT, on_interrupt) == SIG_IGN) {
    std::signal(SIGINT, SIG_IGN);
  }
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  detail::on_arithmetic_out_of_memory(on_out_of_memory);
}

void start_time_limit(std::chrono::microseconds limit) {
  std::signal(SIGALRM, on_time_limit);
  itimerval timer{};
  timer.it_value.tv_sec = limit.count() / 1'000'000;
  timer.it_value.tv_usec = static_cast<suseconds_t>(limit.count() % 1'000'000);
  setitimer(ITIMER_REAL, &timer, nullptr);
}

void hold_stops() {
  std::signal(SIGALRM, SIG_IGN);
  std::signal(SIGINT, SIG_IGN);
}

void show_progress(std::string_view text) {
  if (progress_is_shown != 0 || !text.empty()) {
    write_error(std::string(erase_line).append(text.substr(0, 79)));
    progress_is_shown = text.empty() ? 0 : 1;
  }
}

}  // namespace aliquot::cli
