#include "aliquot/io/json_writer.hpp"

#include <utility>

#include "aliquot/base/text.hpp"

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
  std::vector<Entry> all;
  for (const Rational& number : numbers) {
    all.push_back({size_of(all), number});
  }
  entries(ids, all);
}

void JsonWriter::entries(std::span<const std::string> ids, const std::vector<Entry>& entries) {
  std::string_view separator;
  out_ << "{";
  for (const auto& [alternative, amount] : entries) {
    out_ << std::exchange(separator, ", ") << json_string(ids[alternative]) << ": "
         << json_string(amount);
  }
  out_ << "}";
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

JsonRows::JsonRows(std::span<const std::string> ids, const SparseRows& rows) : rows_(rows) {
  for (const std::string& id : ids) {
    keys_.add(json_string(id) + ':');
  }
  for (const Rational& number : rows.numbers) {
    numbers_.add(json_string(number));
  }
}

void JsonRows::write(TextBuffer& out, Index row) const {
  const std::span<const Index> columns = rows_.columns[row];
  const std::span<const Index> ids = rows_.number_ids_of(row);
  const std::size_t most = 1 + columns.size() * (2 * Fragments::block + 1);
  if (keys_.are_short() && numbers_.are_short() && most <= TextBuffer::capacity) {
    out.write_in_place(most, [&](char* next) {
      for (std::size_t k = 0; k < columns.size(); ++k) {
        *next++ = k == 0 ? '{' : ',';
        next = numbers_.copy_block(ids[k], keys_.copy_block(columns[k], next));
      }
      return next;
    });
  } else {
    for (std::size_t k = 0; k < columns.size(); ++k) {
      out << (k == 0 ? "{" : ",") << keys_[columns[k]] << numbers_[ids[k]];
    }
  }
  out << (columns.empty() ? "{}" : "}");
}

}  // namespace aliquot::detail
