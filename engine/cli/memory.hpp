#pragma once

namespace aliquot::cli {

/// Asks the system for memory in pages of 2 MB. With small ones, a run spends a tenth of its time
/// on page faults, and each look-up in a large table also waits for its address to be translated.
/// The allocator is the program's to tune, so the library does none of this.
void prefer_large_pages();

}  // namespace aliquot::cli
