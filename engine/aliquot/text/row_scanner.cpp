#include "aliquot/text/row_scanner.hpp"

#include "aliquot/base/control.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {

RowScanner::RowScanner(const Source& source, char delimiter, std::size_t start)
    : source_(source),
      text_(source.text()),
      delimiter_(delimiter),
      finder_(text_, {delimiter, '\n', '\r', '"'}),
      stop_(text_.size()) {
  seek(start);
}

void RowScanner::seek(std::size_t offset) {
  row_start_ = position_ = offset;
  finder_.restart(offset);
}

std::vector<std::size_t> RowScanner::cuts(std::size_t piece_bytes) const {
  std::vector<std::size_t> offsets{end_offset()};
  while (offsets.back() < text_.size()) {
    offsets.push_back(std::min(text_.find('\n', offsets.back() + piece_bytes), text_.size() - 1) +
                      1);
  }
  return offsets;
}

inline void RowScanner::scan_row() {
  if (has_copies()) [[unlikely]] {
    unescaped_.clear();
  }
  const std::string_view text = text_;
  const char delimiter = delimiter_;
  std::size_t start = row_start_ = position_;
  std::size_t count = 0;
  std::size_t width = 0;
  std::size_t end = 0;
  std::size_t room = fields_.size();
  do {
    if (count == room) [[unlikely]] {
      fields_.resize(room = 2 * room + 8);
    }
    end = finder_.next();
    std::string_view field(text.data() + start, end - start);
    if (end < text.size() && text[end] == '"') [[unlikely]] {
      end = scan_quoted(start, end, fields_[count]);
      field = fields_[count];
    }
    field = trim(field);
    fields_[count++] = {field.data(), field.size()};
    width = field.empty() ? width : count;
    start = end + 1;
  } while (end < text.size() && text[end] == delimiter);
  const bool ends_in_two_bytes = start < text.size() && text[end] == '\r' && text[start] == '\n';
  position_ = ends_in_two_bytes ? finder_.next() + 1 : start;
  field_count_ = count;
  width_ = width;
}

bool RowScanner::next() {
  while (position_ < stop_) {
    scan_row();
    spend(field_count_);
    if (width_ > 0) {
      return true;
    }
  }
  return false;
}

std::size_t RowScanner::next_separator() {
  std::size_t end = finder_.next();
  while (end < text_.size() && text_[end] == '"') {
    end = finder_.next();
  }
  return end;
}

/// Finds a field that has a quotation mark, and returns its end. Marks that do not enclose the
/// whole field, as in `"Green" park`, are part of its text.
std::size_t RowScanner::scan_quoted(std::size_t start, std::size_t opening,
                                    std::string_view& field) {
  const auto between = [&](std::size_t from, std::size_t to) {
    return text_.substr(from, to - from);
  };
  if (trim(between(start, opening)).empty()) {
    std::string content;
    std::size_t piece = opening + 1;
    std::size_t closing = text_.find('"', piece);
    while (closing != std::string_view::npos && text_.substr(closing).starts_with("\"\"")) {
      content += between(piece, closing + 1);
      piece = closing + 2;
      closing = text_.find('"', piece);
    }
    if (closing == std::string_view::npos) {
      throw InputError("a quotation mark opens a field, and none closes it");
    }
    finder_.restart(closing + 1);
    const std::size_t end = next_separator();
    if (trim(between(closing + 1, end)).empty()) {
      if (content.empty()) {
        field = between(piece, closing);
      } else {
        const std::size_t size = content.append(between(piece, closing)).size();
        field = {unescaped_.emplace_back(content.append(Source::padding, '\0')).data(), size};
      }
      return end;
    }
    if (between(opening, closing).find_first_of("\r\n") != std::string_view::npos) {
      throw InputError("a quotation mark opens a field, and none closes it at the end of a field");
    }
    finder_.restart(opening + 1);
  }
  const std::size_t end = next_separator();
  field = between(start, end);
  return end;
}

}  // namespace aliquot::detail
