#include "aliquot/text/table.hpp"

#include <algorithm>

#include "aliquot/base/names.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/text_buffer.hpp"

namespace aliquot::detail {
namespace {

constexpr Names<Format, 3> format_names{"format", {"table", "json", "csv"}};

std::size_t character_count(std::string_view text) {
  const auto begins_one = [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80; };
  return static_cast<std::size_t>(std::ranges::count_if(text, begins_one));
}

}  // namespace

Format parse_format(std::string_view name) { return format_names.parse(name); }

void write_aligned(std::ostream& stream, const Table& table) {
  constexpr std::size_t widest = 40;  // A longer cell pushes the rest of its own row aside.
  std::vector<std::vector<std::string>> lines(1);
  for (const Table::Column& column : table.columns) {
    lines.front().push_back(column.title);
  }
  lines.insert(lines.end(), table.rows.begin(), table.rows.end());
  std::vector<std::size_t> widths(table.columns.size());
  for (std::vector<std::string>& line : lines) {
    for (std::size_t k = 0; k < line.size(); ++k) {
      line[k] = printable(line[k]);
      widths[k] = std::max(widths[k], std::min(character_count(line[k]), widest));
    }
  }
  TextBuffer out(stream);
  for (const std::vector<std::string>& line : lines) {
    std::string text;
    for (std::size_t k = 0; k < line.size(); ++k) {
      const std::string gap(widths[k] - std::min(widths[k], character_count(line[k])), ' ');
      text += table.columns[k].kind == Table::Kind::number ? gap + line[k] : line[k] + gap;
      text += "  ";
    }
    text.erase(text.find_last_not_of(' ') + 1);
    if (!text.empty()) {
      out << text << "\n";
    }
  }
  out.flush();
}

void write_csv(std::ostream& stream, const Table& table) {
  TextBuffer out(stream);
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    out << (k == 0 ? "" : ",") << csv_text(table.columns[k].title);
  }
  out << "\n";
  for (const std::vector<std::string>& row : table.rows) {
    for (std::size_t k = 0; k < row.size(); ++k) {
      out << (k == 0 ? "" : ",")
          << (table.columns[k].kind == Table::Kind::text ? csv_text(row[k]) : row[k]);
    }
    out << "\n";
  }
  out.flush();
}

std::string inert_text(std::string_view text) {
  std::string inert = printable(text);
  if (trim(inert).find_first_of("=+-@") == 0) {
    inert.insert(0, 1, '\'');
  }
  return inert;
}

std::string csv_text(std::string_view text) {
  std::string inert = inert_text(text);
  // Semicolons are quoted too, since some spreadsheets split at them.
  if (inert.find_first_of(",;\"") == std::string::npos && trim(inert) == inert) {
    return inert;
  }
  std::string quoted = "\"";
  for (const char c : inert) {
    quoted.append(c == '"' ? 2 : 1, c);
  }
  return quoted + '"';
}

}  // namespace aliquot::detail
