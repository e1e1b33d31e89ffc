#pragma once

// How the process ends early. The time limit and Ctrl-C act at once, wherever the work is, even
// within one long multiplication or a blocked read. That is clean because an output file has no
// name until it is complete.

#include <chrono>
#include <string_view>

namespace aliquot::cli {

/// Handles Ctrl-C and a failed allocation in GMP. Makes a closed pipe or a file size limit a failed
/// write, which is reported, rather than a silent death.
void install_stop_handlers();

void start_time_limit(std::chrono::microseconds limit);

/// From now on the process runs to its end, so that its files are put in place together.
void hold_stops();

/// Shows a line of progress on the terminal, over the last one. An empty text clears it.
void show_progress(std::string_view text);

}  // namespace aliquot::cli
