// Compiles fmt's formatting into the program, which then need not load that library. If it comes to
// call more of the library than this, the linker keeps the library.

#ifndef FMT_HEADER_ONLY
#define FMT_HEADER_ONLY
#endif
#include <fmt/format.h>

namespace {

[[gnu::used]] std::string (*const compiled_vformat)(fmt::string_view,
                                                    fmt::format_args) = fmt::vformat;

}  // namespace
