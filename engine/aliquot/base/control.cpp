#include "aliquot/base/control.hpp"

#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {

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
    : control_(std::move(control)), last_report_(std::chrono::steady_clock::now()) {}

void Meter::checkpoint(std::string_view stage) {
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
    control_.on_progress(stage, work);
  }
}

}  // namespace aliquot::detail
