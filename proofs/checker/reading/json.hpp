// A read-only JSON tree that keeps numbers as text and can say where each value stands.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "checker/checker.hpp"
#include "checker/reading/tape.hpp"

namespace checker {

/// FNV-1a, which is quick on texts as short as most keys and numerals are.
struct TextHash {
  std::size_t operator()(std::string_view text) const {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    return static_cast<std::size_t>(hash);
  }
};

class Json;

/// A parsed text, in which no object repeats a key.
class Document {
 public:
  Document(Source source, const Limits& limits);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  Json root() const;

 private:
  friend class Json;
  class Builder;

  std::string name_;
  Limits limits_;
  Tape tape_;
};

/// A value in a Document, which must outlive it. Asking for what is not there refuses the input as
/// malformed, so readers need no error handling of their own.
class Json {
 public:
  class Children;

  Json(const Document& document, std::size_t start) : document_(&document), start_(start) {}

  /// Its key in the enclosing object.
  std::string_view key() const { return tape().text(tape().key(start_)); }

  std::string_view string() const;   ///< The content of a string.
  std::string_view numeral() const;  ///< The text of a number, or the content of a string.
  std::int64_t positive_integer() const;
  bool boolean() const;
  bool is_object() const { return kind() == Kind::object; }

  Children elements() const;
  Children members() const;
  std::optional<Json> find(std::string_view name) const;
  Json at(std::string_view name) const;
  void allow_only(std::initializer_list<std::string_view> names) const;

  /// Requires an object whose "format" is `format` and whose "version" is 1 or 2, and returns that.
  std::int64_t require_format(std::string_view format) const;

  const Limits& limits() const { return document_->limits_; }
  std::string place() const;  ///< File and JSON path. Takes time linear in the document.
  [[noreturn]] void malformed(const std::string& cause) const;

 private:
  const Tape& tape() const { return document_->tape_; }
  Kind kind() const { return tape().kind(start_); }
  Tape::Field content() const { return tape().content(start_); }
  std::string_view text() const { return tape().text(content()); }

  const Document* document_;
  std::size_t start_;
};

/// The values in an array or object, for a range-based loop.
class Json::Children {
 public:
  struct Iterator {
    Json child;
    Json operator*() const { return child; }
    void operator++() { child.start_ = child.content().end; }
    bool operator!=(std::size_t end) const { return child.start_ != end; }
  };

  explicit Children(Json parent) : parent_(parent) {}
  Iterator begin() const { return {{*parent_.document_, parent_.content().begin}}; }
  std::size_t end() const { return parent_.content().end; }
  std::size_t count() const;  ///< Takes time linear in the result.

 private:
  Json parent_;
};

inline Json Document::root() const { return {*this, 0}; }

}  // namespace checker
