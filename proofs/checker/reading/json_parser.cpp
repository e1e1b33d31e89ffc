// Builds a Document from the events of nlohmann's parser.
#include <algorithm>
#include <limits>
#include <map>

#include <nlohmann/json.hpp>

#include "checker/reading/json.hpp"
#include "checker/reading/numeral.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

// The parser converts each bare number to floating point and stops if that overflows. We use only
// the text; long double just lets more of them through.
using Parser = nlohmann::basic_json<std::map, std::vector, std::string, bool, std::int64_t,
                                    std::uint64_t, long double>;
constexpr int number_overflow = 406;

}  // namespace

class Document::Builder {
 public:
  explicit Builder(Document& document) : document_(document) {}

  bool null() { return add(Kind::literal); }
  bool boolean(bool value) { return add(Kind::boolean, value ? "true" : "false"); }
  bool binary(const Parser::binary_t&) { return add(Kind::literal); }
  bool string(const std::string& text) { return add(Kind::string, text); }
  bool number_integer(std::int64_t value) { return add(Kind::number, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return add(Kind::number, std::to_string(value)); }
  bool number_float(long double, std::string text) {
    // The parser has put the locale's decimal point in place of the dot.
    const std::size_t point = text.find_first_not_of("+-0123456789eE");
    if (point != std::string::npos) text[point] = '.';
    return add(Kind::number, text);
  }

  bool start_array(std::size_t) { return open(Kind::array); }
  bool end_array() { return close(); }
  bool start_object(std::size_t) { return open(Kind::object); }
  bool key(const std::string& text) {
    key_ = text;
    return true;
  }
  bool end_object() {
    const Json object(document_, open_.back());
    close();
    keys_.clear();
    for (const Json member : object.members()) keys_.push_back(member.key());
    std::sort(keys_.begin(), keys_.end());
    const auto repeated = std::adjacent_find(keys_.begin(), keys_.end());
    if (repeated != keys_.end()) object.malformed("duplicate key " + quote(*repeated));
    return true;
  }

  bool parse_error(std::size_t, const std::string& token, const Parser::exception& error) {
    if (error.id == number_overflow) {
      add(Kind::number, token);
      const Json number(document_, document_.nodes_.size() - 1);
      read_numeral(number);  // If it is over a limit too, quoting would not help: say that.
      number.malformed("too large for a bare JSON number; put it in quotation marks");
    }
    const std::string_view what = error.what();  // "[json.exception.ID] parse error at line ..."
    throw Refusal(Outcome::malformed,
                  document_.name_ + ": " + abridge(what.substr(what.find(' ') + 1)));
  }

 private:
  bool add(Kind kind, std::string_view text = {}) {
    const std::size_t start = document_.pool_.size();
    document_.nodes_.push_back({start, start + key_.size(), document_.nodes_.size() + 1, kind});
    document_.pool_.append(key_).append(text);
    key_.clear();
    return true;
  }

  bool open(Kind kind) {
    const std::uint64_t limit = document_.limits_.nesting;
    if (open_.size() >= limit) exceed(document_.name_, "nesting", limit);
    open_.push_back(document_.nodes_.size());
    add(kind);
    // Until it closes, it holds all that follows. So Json::place works on an unfinished tree.
    document_.nodes_.back().end = std::numeric_limits<std::size_t>::max();
    return true;
  }

  bool close() {
    document_.nodes_[open_.back()].end = document_.nodes_.size();
    open_.pop_back();
    return true;
  }

  Document& document_;
  std::vector<std::size_t> open_;       ///< The unfinished arrays and objects, outermost first.
  std::string key_;                     ///< The key of the next value.
  std::vector<std::string_view> keys_;  ///< Scratch space for end_object.
};

Document::Document(Source source, const Limits& limits) : name_(source.name), limits_(limits) {
  const std::string_view text = source.text;
  if (text.size() > limits.file_bytes) exceed(name_, "file-bytes", limits.file_bytes);
  // The parser would take a zero byte for the end of the text, and overlook what follows.
  if (const std::size_t zero = text.find('\0'); zero != std::string_view::npos) {
    const auto line = 1 + std::count(text.data(), text.data() + zero, '\n');
    throw Refusal(Outcome::malformed, name_ + ": line " + std::to_string(line) +
                                          ": a zero byte; expected JSON in UTF-8");
  }
  Builder builder(*this);
  Parser::sax_parse(text, &builder);  // The builder throws on every error.
}

}  // namespace checker
