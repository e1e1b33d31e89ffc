// Loads simdjson when the program first reads JSON, since it brings the shared C++ runtime with it.
//
// Its On-Demand parser is in its header, and takes two symbols from the library. The linker's
// --wrap sends their uses here. If the header comes to take any other, the linker keeps the
// library, and the program merely starts later.

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>

#include <simdjson.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/shared_library.hpp"
#include "cli/command.hpp"

namespace aliquot::cli {

using JsonMessage = simdjson::internal::error_code_info;
using JsonKernel = decltype(simdjson::get_active_implementation());

std::array<JsonMessage, simdjson::NUM_ERROR_CODES> json_messages asm("__wrap_" ALIQUOT_MESSAGES);
JsonKernel json_kernel() asm("__wrap_" ALIQUOT_KERNEL);

/// A parser calls this before it reads a byte, and so before any message is due. It must not throw.
JsonKernel json_kernel() {
  try {
    static const auto kernel = [] {
      const detail::SharedLibrary<InputError> library(
          {ALIQUOT_SONAME}, "reading JSON takes " ALIQUOT_SONAME "; install simdjson");
      std::copy_n(library.find<const JsonMessage*>(ALIQUOT_MESSAGES), json_messages.size(),
                  json_messages.begin());
      return library.find<JsonKernel (*)()>(ALIQUOT_KERNEL);
    }();
    return kernel();
  } catch (const std::exception& error) {
    std::fprintf(stderr, "aliquot: error: %s\n", error.what());
    std::_Exit(static_cast<int>(Exit::bad_input));
  }
}

}  // namespace aliquot::cli
