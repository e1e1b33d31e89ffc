#include "checker/reading/json.hpp"

#include <algorithm>
#include <charconv>

#include "checker/refusal.hpp"

namespace checker {

std::string_view Json::string() const {
  if (kind() != Kind::string) malformed("expected a string");
  return text();
}

std::string_view Json::numeral() const {
  if (kind() != Kind::number && kind() != Kind::string) malformed("expected a number");
  return text();
}

std::int64_t Json::positive_integer() const {
  const std::string_view digits = text();
  const char* const end = digits.data() + digits.size();
  std::int64_t value = 0;  // Stays 0 if the text is out of range.
  if (kind() != Kind::number || std::from_chars(digits.data(), end, value).ptr != end ||
      value < 1) {
    malformed("expected a JSON integer from 1 to 2^63-1");
  }
  return value;
}

bool Json::boolean() const {
  if (kind() != Kind::boolean) malformed("expected true or false");
  return text() == "true";
}

Json::Children Json::elements() const {
  if (kind() != Kind::array) malformed("expected an array");
  return Children(*this);
}

Json::Children Json::members() const {
  if (kind() != Kind::object) malformed("expected an object");
  return Children(*this);
}

std::size_t Json::Children::count() const {
  std::size_t count = 0;
  for (Iterator child = begin(); child != end(); ++child) ++count;
  return count;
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

// Walks down from the root, so that values need not store their parents.
std::string Json::place() const {
  std::string path = document_->name_ + ": $";
  for (Json parent = document_->root(); parent.start_ != start_;) {
    Json child = *Children(parent).begin();
    std::size_t position = 0;
    for (; child.content().end <= start_; ++position) child.start_ = child.content().end;
    const bool indexed = parent.kind() == Kind::array;
    path += indexed ? '[' + std::to_string(position) + ']' : '.' + abridge(child.key());
    parent = child;
  }
  return path;
}

void Json::malformed(const std::string& cause) const {
  throw Refusal(Outcome::malformed, place() + ": " + cause);
}

}  // namespace checker
