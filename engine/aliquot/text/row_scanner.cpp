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

bool RowScanner::next() {
  while (position_ < stop_) {
    scan_row();
    spend(fields_.size());
    if (width_ > 0) {
      return true;
    }
  }
  return false;
}

inline void RowScanner::add_field(std::string_view field) {
  field = trim(field);
  fields_.emplace_back(field.data(), field.size());
}

void RowScanner::scan_row() {
  row_start_ = position_;
  fields_.clear();
  if (has_copies()) {
    unescaped_.clear();
  }
  const std::string_view text = text_;
  std::size_t end = 0;
  do {
    end = finder_.next();
    if (end < text.size() && text[end] == '"') [[unlikely]] {
      end = scan_quoted(end);
    } else {
      add_field({text.data() + position_, end - position_});
    }
    position_ = end + 1;
  } while (end < text.size() && text[end] == delimiter_);
  if (position_ < text.size() && text[end] == '\r' && text[position_] == '\n') {
    position_ = finder_.next() + 1;
  }
  for (width_ = fields_.size(); width_ > 0 && fields_[width_ - 1].empty();) {
    --width_;
  }
}

std::size_t RowScanner::next_separator() {
  std::size_t end = finder_.next();
  while (end < text_.size() && text_[end] == '"') {
    end = finder_.next();
  }
  return end;
}

/// Adds a field that has a quotation mark, and returns its end. Marks that do not enclose the whole
/// field, as in `"Green" park`, are part of its text.
std::size_t RowScanner::scan_quoted(std::size_t opening) {
  const auto between = [&](std::size_t start, std::size_t end) {
    return text_.substr(start, end - start);
  };
  if (trim(between(position_, opening)).empty()) {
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
        add_field(between(piece, closing));
      } else {
        const std::size_t size = content.append(between(piece, closing)).size();
        add_field({unescaped_.emplace_back(content.append(Source::padding, '\0')).data(), size});
      }
      return end;
    }
    if (between(opening, closing).find_first_of("\r\n") != std::string_view::npos) {
      throw InputError("a quotation mark opens a field, and none closes it at the end of a field");
    }
    finder_.restart(opening + 1);
  }
  const std::size_t end = next_separator();
  add_field(between(position_, end));
  return end;
}

}  // namespace aliquot::detail
