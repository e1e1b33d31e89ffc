#pragma once

#include <functional>
#include <iosfwd>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "aliquot/base/lists.hpp"
#include "aliquot/exact/enclosure.hpp"
#include "aliquot/text/text_buffer.hpp"

namespace aliquot::detail {

/// As a JSON string. Control codes are escaped beyond what JSON asks, so it is safe in a terminal.
std::string json_string(std::string_view text);
std::string json_string(const Rational& number);

/// Writes one JSON object as it goes, with each member or element on a line of its own. Large
/// results are mostly small objects of numbers, which are written on one line through value().
class JsonWriter {
 public:
  /// Opens the top-level object.
  explicit JsonWriter(std::ostream& stream);

  /// Begins a member of the open object, or an element of the open array. Its value comes next.
  JsonWriter& key(std::string_view name);
  JsonWriter& element();

  void string(std::string_view text) { out_ << json_string(text); }
  void number(const Rational& number) { out_ << json_string(number); }

  /// A string if it is exact, and otherwise an object with "lower" and "upper".
  void enclosure(const Enclosure& bounds);

  /// Where a value that is already JSON goes.
  TextBuffer& value() { return out_; }

  /// An object from ids to numbers, on one line.
  void numbers(std::span<const std::string> ids, std::span<const Rational> numbers);

  /// The same for pairs of a position in `ids` and a number.
  template <typename Pair>
  void entries(std::span<const std::string> ids, const std::vector<Pair>& entries) {
    std::string_view separator;
    out_ << "{";
    for (const auto& [position, amount] : entries) {
      out_ << std::exchange(separator, ", ") << json_string(ids[position]) << ": "
           << json_string(amount);
    }
    out_ << "}";
  }

  /// An array of numbers, on one line.
  void numbers(std::span<const Rational> numbers);

  /// An array with an element for each of `rows`, which `write` puts on one line, on any thread.
  void array(const Lists& rows, const std::function<void(TextBuffer&, Index)>& write);

  void open_object() { open('{', '}'); }
  void open_array() { open('[', ']'); }

  /// Closes the innermost object or array. Closing the top level completes the output.
  void close();

 private:
  std::string_view separator(bool is_first) const;
  void open(char opening, char closing);

  TextBuffer out_;
  std::string closings_;
  bool is_first_ = true;
};

}  // namespace aliquot::detail
