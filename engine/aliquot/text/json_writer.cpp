#include "aliquot/text/json_writer.hpp"

#include <utility>

#include "aliquot/base/strings.hpp"
#include "aliquot/base/threads.hpp"

namespace aliquot::detail {

std::string json_string(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '"' || c == '\\') {
      escaped += '\\';
    }
    escaped += c;
  }
  return '"' + printable(escaped) + '"';  // Its \u escapes are JSON's too.
}

std::string json_string(const Rational& number) { return '"' + number.to_string() + '"'; }

JsonWriter::JsonWriter(std::ostream& stream) : out_(stream) { open_object(); }

std::string_view JsonWriter::separator(bool is_first) const {
  constexpr std::string_view line_start = ",\n        ";
  return line_start.substr(0, 2 + closings_.size()).substr(is_first ? 1 : 0);
}

JsonWriter& JsonWriter::element() {
  out_ << separator(std::exchange(is_first_, false));
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  element().value() << json_string(name) << ": ";
  return *this;
}

void JsonWriter::enclosure(const Enclosure& bounds) {
  if (bounds.is_exact()) {
    number(bounds.lower);
  } else {
    out_ << "{\"lower\": " << json_string(bounds.lower)
         << ", \"upper\": " << json_string(bounds.upper) << "}";
  }
}

void JsonWriter::numbers(std::span<const std::string> ids, std::span<const Rational> numbers) {
  std::vector<std::pair<std::size_t, Rational>> all;
  for (const Rational& number : numbers) {
    all.emplace_back(all.size(), number);
  }
  entries(ids, all);
}

void JsonWriter::numbers(std::span<const Rational> numbers) {
  std::string_view separator;
  out_ << "[";
  for (const Rational& number : numbers) {
    out_ << std::exchange(separator, ", ") << json_string(number);
  }
  out_ << "]";
}

void JsonWriter::array(const Lists& rows, const std::function<void(TextBuffer&, Index)>& write) {
  constexpr std::size_t piece_items = 1U << 13U;
  std::vector<Index> cuts{0};
  for (Index row = 0; row < rows.size(); ++row) {
    if (rows.stop(row) - rows.start(cuts.back()) >= piece_items || row + 1 == rows.size()) {
      cuts.push_back(row + 1);
    }
  }
  const auto write_piece = [&](TextBuffer& out, std::size_t piece) {
    for (Index row = cuts[piece]; row < cuts[piece + 1]; ++row) {
      write(out << separator(row == 0), row);
    }
  };
  open_array();
  work_ahead(
      cuts.size() - 1,
      [&](std::size_t piece) {
        TextBuffer draft;
        write_piece(draft, piece);
        return draft;
      },
      [&](const TextBuffer& draft) {
        out_ << draft.gathered();
        return true;
      },
      [&](std::size_t piece) { write_piece(out_, piece); });
  is_first_ = rows.size() == 0;
  close();
}

void JsonWriter::open(char opening, char closing) {
  out_ << std::string_view(&opening, 1);
  closings_.push_back(closing);
  is_first_ = true;
}

void JsonWriter::close() {
  const char closing = closings_.back();
  closings_.pop_back();
  if (!is_first_) {
    is_first_ = true;
    element();
  }
  is_first_ = false;
  out_ << std::string_view(&closing, 1);
  if (closings_.empty()) {
    out_ << "\n";
    out_.flush();
  }
}

}  // namespace aliquot::detail
