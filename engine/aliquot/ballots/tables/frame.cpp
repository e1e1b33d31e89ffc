#include "aliquot/ballots/tables/frame.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <vector>

#include <fmt/format.h>

#include "aliquot/ballots/tables/cell_number.hpp"
#include "aliquot/ballots/tables/vocabulary.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/row_scanner.hpp"

namespace aliquot::detail {
namespace {

struct RowShape {
  std::size_t offset;
  std::size_t fields;
  std::size_t filled;  ///< An empty first cell counts, as a header may have one.
  bool has_values;     ///< Whether a cell is a number or a mark.
};

/// The first rows, up to one that is malformed; reading will report that with its line.
std::vector<RowShape> sample_rows(const Source& source, char delimiter, std::size_t start) {
  constexpr std::size_t most_rows = 64;
  constexpr std::size_t most_cells_inspected = 16;
  const auto is_value = [](std::string_view cell) {
    return inspect_number(cell) || mark_of(cell) > Mark::missing;
  };
  std::vector<RowShape> shapes;
  try {
    for (RowScanner rows(source, delimiter, start); shapes.size() < most_rows && rows.next();) {
      const std::span<const std::string_view> fields = rows.fields();
      const auto empty = std::count(fields.begin() + 1, fields.end(), std::string_view());
      const std::span head(fields.data(), std::min(fields.size(), most_cells_inspected));
      shapes.push_back({rows.offset(), fields.size(),
                        fields.size() - static_cast<std::size_t>(empty),
                        std::ranges::any_of(head, is_value)});
    }
  } catch (const InputError&) {
    return shapes;
  }
  return shapes;
}

/// The right delimiter splits the most rows, and the most of them equally. A comma loses a tie,
/// since it also occurs in numbers and names.
char sniff_delimiter(const Source& source, std::size_t start) {
  char best = ',';
  std::size_t best_score = 0;
  for (const char delimiter : {'\t', ';', '|', ','}) {
    std::map<std::size_t, std::size_t> rows_by_fields;
    std::size_t split = 0;
    std::size_t split_equally = 0;
    for (const RowShape& row : sample_rows(source, delimiter, start)) {
      if (row.fields > 1) {
        // A row of one cell and padding says little: any character might be trailing it.
        split += row.filled > 1 ? 1U : 0U;
        split_equally = std::max(split_equally, ++rows_by_fields[row.fields]);
      }
    }
    if (split + split_equally > best_score) {
      best = delimiter;
      best_score = split + split_equally;
    }
  }
  return best;
}

/// A header has a title for each cell of a typical row; what is above it has fewer cells. Rows of
/// several cells are passed over only for a row of nothing but words, lest that be a ballot.
std::size_t position_of_header(const std::vector<RowShape>& rows) {
  const auto has_cells = [](const RowShape& row) { return row.filled > 1; };
  const auto first = std::ranges::find_if(rows, has_cells);
  if (first == rows.end()) {
    return 0;
  }
  std::vector<std::size_t> filled;
  for (auto row = first + (rows.end() - first) / 2; row != rows.end(); ++row) {
    filled.push_back(row->filled);
  }
  std::ranges::sort(filled);
  const std::size_t typical = filled[(filled.size() - 1) / 2];
  auto header =
      std::find_if(first, rows.end(), [&](const RowShape& row) { return row.filled >= typical; });
  // Where ballots are sparse, the header stands out as the fullest row instead.
  const auto fullest = std::ranges::max_element(rows, {}, &RowShape::filled);
  if (header->filled == 2 && !fullest->has_values && fullest + 1 != rows.end() &&
      fullest[1].has_values) {
    header = fullest;
  }
  return static_cast<std::size_t>((header->has_values ? first : header) - rows.begin());
}

/// The offset of the line after the one that holds `offset`.
std::size_t after_line(std::string_view text, std::size_t offset) {
  const std::size_t end = std::min(text.find_first_of("\r\n", offset), text.size());
  return std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size());
}

/// The delimiter in a first line such as "sep=;", which is written for Excel.
std::optional<char> declared_delimiter(std::string_view text) {
  const std::string head = lowercase(text.substr(text.starts_with('"') ? 1 : 0, 5));
  if (head.size() == 5 && head.starts_with("sep=") &&
      std::string_view(",;\t|: ").find(head[4]) != head.npos) {
    return head[4];
  }
  return std::nullopt;
}

}  // namespace

Frame find_frame(const Source& source, const ReadOptions& options) {
  const std::string_view text = source.text();
  const std::optional<char> declared = declared_delimiter(text);
  Frame frame{.start = declared ? after_line(text, 0) : 0, .has_header = options.header_line != 0U};
  if (options.header_line > 0U) {
    frame.start = 0;
    for (std::uint64_t line = 1; line < *options.header_line && frame.start < text.size(); ++line) {
      frame.start = after_line(text, frame.start);
    }
    if (frame.start == text.size()) {
      throw InputError(fmt::format("--header-line: there is no line {}", *options.header_line));
    }
  }
  const std::optional<char> stated = options.delimiter ? options.delimiter
                                     : source.sheet()  ? std::optional(',')
                                                       : declared;
  frame.delimiter = stated ? *stated : sniff_delimiter(source, frame.start);
  if (options.header_line) {
    return frame;
  }
  const std::vector<RowShape> rows = sample_rows(source, frame.delimiter, frame.start);
  if (const std::size_t header = position_of_header(rows); header > 0) {
    RowScanner top(source, frame.delimiter, frame.start);
    top.next();
    frame.title = *std::ranges::find_if_not(top.fields(), &std::string_view::empty);
    frame.skips_records = rows[header - 1].filled > 1 || rows[0].filled > 1;
    frame.start = rows[header].offset;
  }
  return frame;
}

std::string delimiter_name(char delimiter) {
  switch (delimiter) {
    case ',':
      return "comma";
    case ';':
      return "semicolon";
    case '\t':
      return "tab";
    default:
      return quote({&delimiter, 1});
  }
}

}  // namespace aliquot::detail
