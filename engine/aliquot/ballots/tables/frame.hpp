#pragma once

#include <cstddef>
#include <string>

#include "aliquot/ballots/election.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot::detail {

/// Where a table lies in a text, and how its cells are separated.
struct Frame {
  char delimiter = ',';
  std::size_t start = 0;  ///< The offset of the header, or of the first row if there is none.
  bool has_header = true;
  std::string title{};         ///< The first cell above the header.
  bool skips_records = false;  ///< Whether a row above the header has several cells.
};

/// Goes by the options `delimiter` and `header_line`, or else by the first rows.
Frame find_frame(const Source& source, const ReadOptions& options);

/// "comma", "tab".
std::string delimiter_name(char delimiter);

}  // namespace aliquot::detail
