#include "aliquot/text/json_syntax.hpp"

#include <nlohmann/json.hpp>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/encoding.hpp"

namespace aliquot::detail {
namespace {

/// A SAX handler that looks at nothing but depth and errors.
class SyntaxWatcher {
 public:
  SyntaxWatcher(std::string_view text, const Limits& limits) : text_(text), limits_(limits) {}

  static bool null() { return true; }
  static bool boolean(bool /*value*/) { return true; }
  static bool number_integer(std::int64_t /*value*/) { return true; }
  static bool number_unsigned(std::uint64_t /*value*/) { return true; }
  static bool number_float(double /*value*/, const std::string& /*text*/) { return true; }
  static bool string(std::string& /*value*/) { return true; }
  static bool binary(nlohmann::json::binary_t& /*value*/) { return true; }
  static bool key(std::string& /*value*/) { return true; }
  bool start_object(std::size_t /*size*/) { return descend(); }
  bool start_array(std::size_t /*size*/) { return descend(); }
  bool end_object() { return depth_-- > 0; }
  bool end_array() { return depth_-- > 0; }

  bool parse_error(std::size_t bytes_read, const std::string& /*token*/,
                   const nlohmann::json::exception& error) const {
    // The message reads "... syntax error while parsing X - CAUSE[; last read: ...]". Any other is
    // about a number too large for a double, which is no fault here but ends the parse.
    std::string_view cause = error.what();
    const std::size_t dash = cause.find(" - ");
    if (dash == std::string_view::npos) {
      return false;
    }
    cause = cause.substr(dash + 3, cause.find("; last read") - dash - 3);
    throw InputError(line_of(text_, bytes_read - 1) + ": not valid JSON: " + printable(cause));
  }

 private:
  bool descend() {
    enforce(limits_, &Limits::nesting, ++depth_);
    return true;
  }

  std::string_view text_;
  const Limits& limits_;
  std::uint64_t depth_ = 0;
};

/// With at most two digits in a row outside strings. That is JSON if and only if `text` is, has the
/// same lines, and has no number too large for a double.
std::string with_short_numbers(std::string_view text) {
  std::string shortened;
  bool is_in_string = false;
  bool is_escaped = false;
  std::size_t digits = 0;
  for (const char c : text) {
    is_in_string ^= c == '"' && !is_escaped;
    is_escaped = c == '\\' && !is_escaped;
    digits = is_digit(c) && !is_in_string ? digits + 1 : 0;
    if (digits <= 2) {
      shortened += c;
    }
  }
  return shortened;
}

bool reaches_end(std::string_view text, const Limits& limits) {
  SyntaxWatcher watcher(text, limits);
  return nlohmann::json::sax_parse(text.begin(), text.end(), &watcher);
}

}  // namespace

void check_json_syntax(const Source& source, const Limits& limits) {
  if (!reaches_end(source.text(), limits)) {
    reaches_end(with_short_numbers(source.text()), limits);
  }
}

}  // namespace aliquot::detail
