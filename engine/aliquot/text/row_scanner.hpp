#pragma once

#include <algorithm>
#include <cstddef>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/text/byte_finder.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot::detail {

/// Splits delimited text into rows of fields, with the quoting of CSV and any line ends.
class RowScanner {
 public:
  /// `start` is the offset in the text of the first row to scan.
  RowScanner(const Source& source, char delimiter, std::size_t start = 0);

  /// Moves to the next row that has a field that is not empty. False at the end of the text.
  bool next();

  /// Goes on with the row that begins at `offset`.
  void seek(std::size_t offset);

  /// Takes the text to end with the last row that begins before `offset`.
  void stop_at(std::size_t offset) { stop_ = offset; }

  /// Where the rest of the text may be cut into pieces of about this size: at its start, after some
  /// line ends, and at its end. As a field may hold line ends, no row need begin at a cut.
  std::vector<std::size_t> cuts(std::size_t piece_bytes) const;

  /// A scanner of its own for the same text. Any thread may ask.
  RowScanner another(std::size_t start) const { return {source_, delimiter_, start}; }

  /// Unquoted, trimmed, and valid until next(). Like a Source's text, each is followed by padding.
  std::span<const std::string_view> fields() const { return {fields_.data(), field_count_}; }

  /// If not, the fields are parts of the Source's text, and last as long as that.
  bool has_copies() const { return !unescaped_.empty(); }

  /// Empty past the end of the row.
  std::string_view field(std::size_t column) const {
    return column < field_count_ ? fields_[column] : std::string_view();
  }

  /// The number of fields up to the last that is not empty.
  std::size_t width() const { return width_; }

  /// Where the row begins in the text.
  std::size_t offset() const { return row_start_; }
  /// Where the next one does.
  std::size_t end_offset() const { return std::min(position_, text_.size()); }
  std::string_view rest() const { return text_.substr(end_offset()); }
  std::string place() const { return source_.line_at(row_start_); }

 private:
  void scan_row();
  std::size_t scan_quoted(std::size_t start, std::size_t opening, std::string_view& field);
  std::size_t next_separator();

  const Source& source_;
  std::string_view text_;
  char delimiter_;
  ByteFinder<4> finder_;
  std::size_t stop_;
  std::size_t row_start_ = 0;
  std::size_t position_ = 0;
  std::size_t width_ = 0;
  std::size_t field_count_ = 0;
  std::vector<std::string_view> fields_;  ///< It only grows.
  std::deque<std::string> unescaped_;
};

}  // namespace aliquot::detail
