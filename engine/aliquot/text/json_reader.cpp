#include "aliquot/text/json_reader.hpp"

#include <algorithm>
#include <new>
#include <variant>
#include <vector>

#include <fmt/format.h>
#include <simdjson.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/text/json_syntax.hpp"

namespace aliquot::detail {

static_assert(Source::padding >= simdjson::SIMDJSON_PADDING);

struct JsonValue::Document {
  const Limits& limits;
  simdjson::ondemand::parser parser{};
  std::vector<std::variant<std::string_view, std::size_t>> path{};
  std::vector<std::string_view> keys{};  ///< Of all open objects, the outermost first.
};

struct JsonValue::Cursor {
  simdjson::ondemand::value value;
};

namespace {

constexpr std::string_view json_space = " \t\r\n";

/// Unwraps one of simdjson's results. `expected` names the type that was asked for.
template <typename T>
T unwrap(simdjson::simdjson_result<T>&& result, std::string_view expected = "a value") {
  switch (result.error()) {
    case simdjson::SUCCESS:
      return std::move(result).value_unsafe();
    case simdjson::MEMALLOC:
      throw std::bad_alloc();
    case simdjson::CAPACITY:
      throw LimitError("a JSON file cannot be larger than 4 GiB");
    case simdjson::INCORRECT_TYPE:
      throw InputError(fmt::format("this must be {}", expected));
    default:
      throw InputError(simdjson::error_message(result.error()));
  }
}

/// Whether a text that parse_rational() may accept is also a number by JSON's stricter grammar.
bool is_json_number(std::string_view token) {
  token.remove_prefix(token.starts_with('-') ? 1 : 0);
  const std::size_t point = token.find('.');
  return !token.empty() && is_digit(token.front()) && token.find('/') == std::string_view::npos &&
         !(token.size() > 1 && token[0] == '0' && is_digit(token[1])) &&
         (point == std::string_view::npos ||
          (point + 1 < token.size() && is_digit(token[point + 1])));
}

}  // namespace

std::string_view JsonValue::string() { return unwrap(cursor_.value.get_string(), "a string"); }

std::string_view JsonValue::number_text() {
  if (unwrap(cursor_.value.type()) != simdjson::ondemand::json_type::number) {
    return unwrap(cursor_.value.get_string(), "a number, or a string that holds one");
  }
  std::string_view token = cursor_.value.raw_json_token();
  token = token.substr(0, token.find_last_not_of(json_space) + 1);
  if (!is_json_number(token)) {
    throw InputError(quote(token) + " is not a JSON number");
  }
  return token;
}

Rational JsonValue::number() { return parse_rational(number_text(), document_.limits); }

void JsonValue::each_member(const std::function<void(std::string_view, JsonValue&)>& visit) {
  enforce(document_.limits, &Limits::nesting, document_.path.size() + 1);
  std::vector<std::string_view>& keys = document_.keys;
  const auto first = std::ssize(keys);
  for (auto member : unwrap(cursor_.value.get_object(), "an object")) {
    const std::string_view key = unwrap(member.unescaped_key());
    keys.push_back(key);
    document_.path.emplace_back(key);
    Cursor cursor{unwrap(member.value())};
    JsonValue value(document_, cursor);
    visit(key, value);
    document_.path.pop_back();
  }
  if (std::ssize(keys) > first + 1) {
    std::sort(keys.begin() + first, keys.end());
    if (const auto twice = std::adjacent_find(keys.begin() + first, keys.end());
        twice != keys.end()) {
      throw InputError(fmt::format("the key {} occurs twice", quote(*twice)));
    }
  }
  keys.erase(keys.begin() + first, keys.end());
}

void JsonValue::each_element(const std::function<void(JsonValue&)>& visit) {
  enforce(document_.limits, &Limits::nesting, document_.path.size() + 1);
  std::size_t index = 0;
  for (auto element : unwrap(cursor_.value.get_array(), "an array")) {
    document_.path.emplace_back(index++);
    Cursor cursor{unwrap(std::move(element))};  // NOLINT(performance-move-const-arg)
    JsonValue value(document_, cursor);
    visit(value);
    document_.path.pop_back();
  }
}

JsonReader::JsonReader(const Source& source, const Limits& limits)
    : source_(source), document_(new JsonValue::Document{limits}) {}

JsonReader::~JsonReader() = default;

void JsonReader::each_member(const std::function<void(std::string_view, JsonValue&)>& visit) {
  const std::string_view text = source_.text();
  try {
    auto root =
        unwrap(document_->parser.iterate(text.data(), text.size(), text.size() + Source::padding));
    // Asked for as a mere value, an object that is never closed would be read past the text's end.
    unwrap(root.get_object(), "an object");
    root.rewind();
    JsonValue::Cursor cursor{unwrap(root.get_value())};
    JsonValue(*document_, cursor).each_member(visit);
    if (root.current_location().error() == simdjson::SUCCESS) {
      throw InputError("more text follows the object");
    }
  } catch (Error& error) {
    if (dynamic_cast<InputError*>(&error) != nullptr) {
      check_json_syntax(source_, document_->limits);  // If that is at fault, it is the cause.
    }
    error.locate(path());
    throw;
  }
}

std::string JsonReader::path() const {
  const auto is_plain = [](char c) { return (c >= 'a' && c <= 'z') || c == '_'; };
  std::string path;
  for (const auto& step : document_->path) {
    if (const auto* index = std::get_if<std::size_t>(&step)) {
      path += fmt::format("[{}]", *index);
    } else if (const auto key = std::get<std::string_view>(step);
               !key.empty() && key.size() < 30 && std::ranges::all_of(key, is_plain)) {
      path += fmt::format("{}{}", path.empty() ? "" : ".", key);
    } else {
      path += fmt::format("[{}]", quote(key));
    }
  }
  return path.empty() ? "top level" : path;
}

bool is_json(const Source& source) {
  const std::size_t first = source.text().find_first_not_of(json_space);
  return first != std::string_view::npos &&
         (source.text()[first] == '{' || source.text()[first] == '[');
}

}  // namespace aliquot::detail
