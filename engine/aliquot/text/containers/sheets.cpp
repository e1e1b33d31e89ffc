#include "aliquot/text/containers/sheets.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/rough_number.hpp"

namespace aliquot::detail {

void SheetWriter::add(std::uint64_t row, std::uint64_t column, std::string_view text) {
  constexpr std::uint64_t most_rows = 1U << 24U;
  constexpr std::uint64_t most_columns = 1U << 14U;
  if (text.empty()) {
    return;
  }
  if (row >= most_rows || column >= most_columns || row + 1 < rows_.size() ||
      (row + 1 == rows_.size() && column <= rows_.back().last_column)) {
    throw InputError("the workbook is damaged: a cell is out of place");
  }
  enforce_unpacked(limits_, row);
  rows_.resize(row + 1, {cells_.size()});
  const std::uint64_t commas = column - rows_.back().last_column;
  enforce_unpacked(limits_, written_ + cells_.size() + commas + text.size());
  cells_.append(commas, ',');
  if (text.find_first_of(",\"\r\n") == std::string_view::npos) {
    cells_ += text;
  } else {
    cells_ += '"';
    for (const char c : text) {
      cells_.append(c == '"' ? 2 : 1, c);
    }
    cells_ += '"';
  }
  rows_.back() = {cells_.size(), column};
}

std::string SheetWriter::finish() {
  if (rows_.empty()) {
    return "";
  }
  const std::uint64_t last_column = std::ranges::max(rows_, {}, &Row::last_column).last_column;
  for (const Row& row : rows_) {
    written_ += last_column - row.last_column + 1;
  }
  enforce_unpacked(limits_, written_ += cells_.size());
  std::string csv;
  std::size_t start = 0;
  for (const Row& row : rows_) {
    csv.append(cells_, start, row.end - start).append(last_column - row.last_column, ',') += '\n';
    start = row.end;
  }
  cells_ = {};
  rows_ = {};
  return csv;
}

double stored_number(std::string_view stored) {
  if (const std::optional<double> number = parse_double(trim(stored))) {
    return *number;
  }
  throw InputError(quote(trim(stored)) + " is stored as a number, but is none");
}

std::string shown_number(std::string_view stored, bool is_percentage) {
  if (!is_percentage && std::ranges::all_of(stored, is_digit)) {
    return std::string(stored);
  }
  std::string shown = fmt::format("{:.15g}", stored_number(stored) * (is_percentage ? 100 : 1));
  if (const std::size_t point = shown.find('.');
      point != std::string::npos && point + 4 == shown.size() && shown.front() != '0') {
    shown += '0';  // Lest the point be taken to mark thousands.
  }
  return is_percentage ? shown + '%' : shown;
}

std::string cell_name(std::uint64_t row, std::uint64_t column) {
  std::string letters;
  for (++column; column > 0; column = (column - 1) / 26) {
    letters.insert(letters.begin(), static_cast<char>('A' + (column - 1) % 26));
  }
  return letters + std::to_string(row + 1);
}

void fail_on_bare_formula() {
  throw InputError(
      "the formula has no stored result; open the workbook in a spreadsheet and save it");
}

}  // namespace aliquot::detail
