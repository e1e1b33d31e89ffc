#pragma once

#include <archive.h>
#include <archive_entry.h>

namespace aliquot::detail {

// clang-format off
#define ALIQUOT_LIBARCHIVE_FUNCTIONS(each) \
  each(entry_filetype)                     \
  each(entry_pathname)                     \
  each(error_string)                       \
  each(read_data)                          \
  each(read_free)                          \
  each(read_new)                           \
  each(read_next_header)                   \
  each(read_open_memory)                   \
  each(read_support_filter_bzip2)          \
  each(read_support_filter_xz)             \
  each(read_support_filter_zstd)           \
  each(read_support_format_raw)            \
  each(read_support_format_tar)            \
  each(read_support_format_zip)
// clang-format on

/// libarchive's functions, without their prefix. The library brings a dozen others with it, which
/// would slow the start of every run, so it is loaded when a file first needs it.
struct Libarchive {
// NOLINTNEXTLINE(bugprone-macro-parentheses): it declares a member
#define ALIQUOT_DECLARE(name) decltype(&archive_##name) name;
  ALIQUOT_LIBARCHIVE_FUNCTIONS(ALIQUOT_DECLARE)
#undef ALIQUOT_DECLARE
};

/// Throws InputError if it is not installed.
const Libarchive& libarchive();

}  // namespace aliquot::detail
