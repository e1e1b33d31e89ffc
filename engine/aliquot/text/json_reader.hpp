#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "aliquot/base/limits.hpp"
#include "aliquot/exact/rational.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot::detail {

/// A value in a JSON text that is being read from front to back, so each can be read only once. A
/// value of another type than is asked for throws InputError.
class JsonValue {
 public:
  std::string_view string();

  /// The text of a number, or of a string that is to hold one.
  std::string_view number_text();
  Rational number();

  /// A key that occurs twice throws InputError. Values that `visit` leaves alone are skipped.
  void each_member(const std::function<void(std::string_view key, JsonValue& value)>& visit);
  void each_element(const std::function<void(JsonValue& value)>& visit);

 private:
  friend class JsonReader;
  struct Document;
  struct Cursor;

  JsonValue(Document& document, Cursor& cursor) : document_(document), cursor_(cursor) {}

  Document& document_;
  Cursor& cursor_;
};

/// Reads a JSON object without building a tree, and without rounding its numbers.
class JsonReader {
 public:
  JsonReader(const Source& source, const Limits& limits);
  JsonReader(const JsonReader&) = delete;
  JsonReader& operator=(const JsonReader&) = delete;
  ~JsonReader();

  /// One pass over the top-level object; there may be several. An Error is located at the path of
  /// the value that was being read, or at the line of a fault in the syntax.
  void each_member(const std::function<void(std::string_view key, JsonValue& value)>& visit);

  /// Of the value being read, such as "agents[2].weight".
  std::string path() const;

 private:
  const Source& source_;
  std::unique_ptr<JsonValue::Document> document_;
};

/// Whether the text begins as a JSON object or array does.
bool is_json(const Source& source);

}  // namespace aliquot::detail
