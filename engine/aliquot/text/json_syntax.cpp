#include "aliquot/text/json_syntax.hpp"

#include <nlohmann/json.hpp>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

/// A SAX handler that looks at nothing but depth and errors.
class SyntaxWatcher {
 public:
  SyntaxWatcher(const Source& source, const Limits& limits) : source_(source), limits_(limits) {}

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
    // about a number too large for a double, which is no fault here.
    std::string_view cause = error.what();
    const std::size_t dash = cause.find(" - ");
    if (dash == std::string_view::npos) {
      return false;
    }
    cause = cause.substr(dash + 3, cause.find("; last read") - dash - 3);
    throw InputError(source_.line_at(bytes_read - 1) + ": not valid JSON: " + printable(cause));
  }

 private:
  bool descend() {
    enforce(limits_, &Limits::nesting, ++depth_);
    return true;
  }

  const Source& source_;
  const Limits& limits_;
  std::uint64_t depth_ = 0;
};

}  // namespace

void check_json_syntax(const Source& source, const Limits& limits) {
  SyntaxWatcher watcher(source, limits);
  nlohmann::json::sax_parse(source.text().begin(), source.text().end(), &watcher);
}

}  // namespace aliquot::detail
