#pragma once

// What the readers of xlsx and ods share.

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/text/containers/workbook.hpp"

namespace aliquot::detail {

/// Each lists all sheets, and fills in those that are wanted.
using SheetFilter = std::function<bool(const Sheet&)>;
std::vector<Sheet> read_xlsx(const Members& members, const SheetFilter& is_wanted,
                             const Limits& limits);
std::vector<Sheet> read_ods(std::string_view content, const SheetFilter& is_wanted,
                            const Limits& limits);

/// Writes cells as CSV, row by row and from left to right. Rows and columns count from 0. The
/// limit on what is unpacked applies to all sheets together.
class SheetWriter {
 public:
  explicit SheetWriter(const Limits& limits) : limits_(limits) {}

  void add(std::uint64_t row, std::uint64_t column, std::string_view text);

  /// Ends the sheet, with all rows equally wide. Empty if it has no cell.
  std::string finish();

 private:
  struct Row {
    std::size_t end = 0;  ///< In cells_.
    std::uint64_t last_column = 0;
  };

  const Limits& limits_;
  std::string cells_;
  std::vector<Row> rows_;
  std::uint64_t written_ = 0;
};

/// Throws InputError for what is no finite number.
double stored_number(std::string_view stored);

/// To the 15 digits that a spreadsheet shows, so that a stored 0.10000000000000001 is 0.1.
std::string shown_number(std::string_view stored, bool is_percentage);

/// "B7".
std::string cell_name(std::uint64_t row, std::uint64_t column);

[[noreturn]] void fail_on_bare_formula();

}  // namespace aliquot::detail
