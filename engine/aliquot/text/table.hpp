#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

namespace aliquot::detail {

enum class Format { table, json, csv };

Format parse_format(std::string_view name);

struct Table {
  enum class Kind { text, number };

  struct Column {
    std::string title;
    Kind kind = Kind::text;
  };

  std::vector<Column> columns;
  std::vector<std::vector<std::string>> rows{};
};

/// In aligned columns, for a terminal. Control codes in cells are escaped.
void write_aligned(std::ostream& stream, const Table& table);

/// As CSV, with text cells passed through csv_text().
void write_csv(std::ostream& stream, const Table& table);

/// What a spreadsheet will show as text: control codes are escaped, and an apostrophe goes before
/// whatever could begin a formula.
std::string inert_text(std::string_view text);

/// inert_text(), quoted if need be.
std::string csv_text(std::string_view text);

}  // namespace aliquot::detail
