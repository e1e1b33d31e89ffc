#include "aliquot/text/json_writer.hpp"

#include <utility>

#include "aliquot/base/strings.hpp"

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

JsonWriter& JsonWriter::element() {
  constexpr std::string_view line_start = ",\n        ";
  const std::size_t skipped = is_first_ ? 1 : 0;
  out_ << line_start.substr(skipped, 2 + closings_.size() - skipped);
  is_first_ = false;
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
