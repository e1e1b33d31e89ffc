// A read-only JSON tree that keeps numbers as text and can say where each value stands.
#pragma once

#include <cstdint>
#include <deque>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checker/checker.hpp"

namespace checker {

class Json;

/// A parsed text, in which no object repeats a key.
class Document {
 public:
  enum class Kind { object, array, string, number, boolean, literal };

  Document(Source source, const Limits& limits);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  Json root() const;

 private:
  friend class Json;
  class Builder;

  /// One value. Nodes are in the order of the text, so a first child follows its parent.
  struct Node {
    std::size_t key;   ///< Where its key starts in `pool_`. It ends where its text starts.
    std::size_t text;  ///< Where its text starts. It ends where the next node's key starts.
    std::size_t end;   ///< The first node after it that is not inside it.
    Kind kind;
  };

  std::string name_;
  Limits limits_;
  std::deque<Node> nodes_;
  std::string pool_;
};

/// A value in a Document, which must outlive it. Asking for what is not there refuses the input as
/// malformed, so readers need no error handling of their own.
class Json {
 public:
  Json(const Document& document, std::size_t index) : document_(&document), index_(index) {}

  std::string_view key() const;      ///< Its key in the enclosing object.
  std::string_view string() const;   ///< The content of a string.
  std::string_view numeral() const;  ///< The text of a number, or the content of a string.
  std::int64_t positive_integer() const;
  bool boolean() const;
  bool is_object() const { return node().kind == Document::Kind::object; }

  std::vector<Json> elements() const { return children(Document::Kind::array); }
  std::vector<Json> members() const { return children(Document::Kind::object); }
  std::optional<Json> find(std::string_view name) const;
  Json at(std::string_view name) const;
  void allow_only(std::initializer_list<std::string_view> names) const;

  /// Requires an object whose "format" is `format` and whose "version" is 1 or 2, and returns that.
  std::int64_t require_format(std::string_view format) const;

  const Limits& limits() const { return document_->limits_; }
  std::string place() const;  ///< File and JSON path. Takes time linear in the document.
  [[noreturn]] void malformed(const std::string& cause) const;

 private:
  const Document::Node& node() const { return document_->nodes_[index_]; }
  std::string_view text() const;
  std::vector<Json> children(Document::Kind kind) const;

  const Document* document_;
  std::size_t index_;
};

inline Json Document::root() const { return {*this, 0}; }

}  // namespace checker
