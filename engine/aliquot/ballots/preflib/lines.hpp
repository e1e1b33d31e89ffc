#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

#include "aliquot/ballots/tables/cell_text.hpp"
#include "aliquot/text/byte_finder.hpp"

namespace aliquot::detail {

/// The lines that are not blank, without the commas that a spreadsheet pads them with.
class PreflibLines {
 public:
  explicit PreflibLines(std::string_view text) : text_(text), ends_(text, {'\n', '\r'}) { next(); }

  /// Empty at the end of the text.
  std::string_view line() const { return line_; }
  std::size_t number() const { return number_; }
  std::string place() const { return "line " + std::to_string(number_); }

  void next() {
    line_ = {};
    while (line_.empty() && start_ < text_.size()) {
      const std::size_t end = ends_.next();
      line_ = trim_blanks(text_.substr(start_, end - start_));
      line_ = trim_blanks(line_.substr(0, line_.find_last_not_of(',') + 1));
      start_ = (text_.substr(end).starts_with("\r\n") ? ends_.next() : end) + 1;
      ++number_;
    }
  }

 private:
  std::string_view text_;
  ByteFinder<2> ends_;
  std::string_view line_;
  std::size_t start_ = 0;
  std::size_t number_ = 0;
};

/// What stands before the first `separator`, and what after.
inline std::pair<std::string_view, std::string_view> split_once(std::string_view text,
                                                                char separator) {
  const std::size_t at = std::min(text.find(separator), text.size());
  return {trim_blanks(text.substr(0, at)), trim_blanks(text.substr(std::min(at + 1, text.size())))};
}

}  // namespace aliquot::detail
