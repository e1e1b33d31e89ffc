#include "aliquot/base/control.hpp"

#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

constinit thread_local Meter* innermost = nullptr;

}  // namespace

std::string summary_of(const Work& work) {
  std::string summary;
  for (const auto& [name, count] : work_counters) {
    if (work.*count != 0) {
      append_listed(summary, std::string(name) + ' ' + std::to_string(work.*count));
    }
  }
  return summary;
}

Meter::Meter(Control control)
    : control_(std::move(control)),
      last_report_(std::chrono::steady_clock::now()),
      outer_(std::exchange(innermost, this)) {}

Meter::~Meter() { innermost = outer_; }

void Meter::checkpoint(std::string_view stage) {
  stage_ = stage;
  for (Meter* meter = this; meter != nullptr; meter = meter->outer_) {
    meter->obey(stage);
  }
}

void Meter::obey(std::string_view stage) {
  if (control_.stop.stop_requested()) {
    throw Stopped("stopped on request");
  }
  if (!control_.deadline && !control_.on_progress) {
    return;
  }
  const auto now = std::chrono::steady_clock::now();
  if (control_.deadline && now >= *control_.deadline) {
    throw Stopped("the time limit has passed");
  }
  if (control_.on_progress && now - last_report_ >= std::chrono::milliseconds(100)) {
    last_report_ = now;
    const Unmetered callers_code;
    control_.on_progress(stage, work);
  }
}

Unmetered::Unmetered() : hidden_(std::exchange(innermost, nullptr)) {}
Unmetered::~Unmetered() { innermost = hidden_; }

void checkpoint_innermost() {
  effort_since_checkpoint = 0;
  if (innermost != nullptr) {
    innermost->checkpoint(innermost->stage_);
  }
}

}  // namespace aliquot::detail
