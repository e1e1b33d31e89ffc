#include "checker/reading/json.hpp"

#include <algorithm>
#include <charconv>

#include "checker/refusal.hpp"

namespace checker {

std::string_view Json::key() const {
  return std::string_view(document_->pool_).substr(node().key, node().text - node().key);
}

std::string_view Json::text() const {
  const std::string_view pool = document_->pool_;
  const bool last = index_ + 1 == document_->nodes_.size();
  return pool.substr(0, last ? pool.size() : document_->nodes_[index_ + 1].key).substr(node().text);
}

std::string_view Json::string() const {
  if (node().kind != Document::Kind::string) malformed("expected a string");
  return text();
}

std::string_view Json::numeral() const {
  const Document::Kind kind = node().kind;
  if (kind != Document::Kind::number && kind != Document::Kind::string) {
    malformed("expected a number");
  }
  return text();
}

std::int64_t Json::positive_integer() const {
  const std::string_view digits = text();
  const char* const end = digits.data() + digits.size();
  std::int64_t value = 0;  // Stays 0 if the text is out of range.
  if (node().kind != Document::Kind::number ||
      std::from_chars(digits.data(), end, value).ptr != end || value < 1) {
    malformed("expected a JSON integer from 1 to 2^63-1");
  }
  return value;
}

bool Json::boolean() const {
  if (node().kind != Document::Kind::boolean) malformed("expected true or false");
  return text() == "true";
}

std::vector<Json> Json::children(Document::Kind kind) const {
  if (node().kind != kind) {
    malformed(kind == Document::Kind::array ? "expected an array" : "expected an object");
  }
  std::vector<Json> result;
  result.reserve(std::min<std::size_t>(node().end - index_, 32));  // Enough for most.
  for (std::size_t i = index_ + 1; i < node().end; i = document_->nodes_[i].end) {
    result.emplace_back(*document_, i);
  }
  return result;
}

std::optional<Json> Json::find(std::string_view name) const {
  for (const Json member : members()) {
    if (member.key() == name) return member;
  }
  return std::nullopt;
}

Json Json::at(std::string_view name) const {
  const std::optional<Json> member = find(name);
  if (!member) malformed("missing key " + quote(name));
  return *member;
}

void Json::allow_only(std::initializer_list<std::string_view> names) const {
  for (const Json member : members()) {
    if (std::find(names.begin(), names.end(), member.key()) == names.end()) {
      malformed("unknown key " + quote(member.key()));
    }
  }
}

std::int64_t Json::require_format(std::string_view format) const {
  if (at("format").string() != format) at("format").malformed("expected " + quote(format));
  const std::int64_t version = at("version").positive_integer();
  if (version > 2) at("version").malformed("only versions 1 and 2 are known");
  return version;
}

// Walks down from the root, so that nodes need not store their parents.
std::string Json::place() const {
  std::string path = document_->name_ + ": $";
  for (Json parent = document_->root(); parent.index_ != index_;) {
    Json child(*document_, parent.index_ + 1);
    std::size_t position = 0;
    for (; child.node().end <= index_; ++position) child.index_ = child.node().end;
    const bool indexed = parent.node().kind == Document::Kind::array;
    path += indexed ? '[' + std::to_string(position) + ']' : '.' + abridge(child.key());
    parent = child;
  }
  return path;
}

void Json::malformed(const std::string& cause) const {
  throw Refusal(Outcome::malformed, place() + ": " + cause);
}

}  // namespace checker
