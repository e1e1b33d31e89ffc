// Builds a Document from the events of the Scanner or, where that fails, of nlohmann's parser.
#include <algorithm>
#include <map>
#include <vector>

#include <nlohmann/json.hpp>

#include "checker/reading/json.hpp"
#include "checker/reading/json_scanner.hpp"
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
  explicit Builder(Document& document) : document_(document), tape_(document.tape_) {}

  /// Whether the Scanner gets through. It is nlohmann's parser that says what is wrong with a text.
  bool scan(std::string_view text) {
    try {
      return Scanner(text, *this).scan();
    } catch (const Refusal&) {
      return false;
    }
  }

  /// Has nlohmann's parser read a whole text, or one token of it. Throws on every error.
  bool decode(std::string_view text) { return Parser::sax_parse(text, this); }

  bool null() { return add(Kind::literal); }
  bool boolean(bool value) { return add(Kind::boolean, value ? "true" : "false"); }
  bool binary(const Parser::binary_t&) { return add(Kind::literal); }
  bool string(std::string_view text) { return needs_key() ? key(text) : add(Kind::string, text); }
  bool number(std::string_view text) { return add(Kind::number, text); }
  bool number_integer(std::int64_t value) { return number(std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return number(std::to_string(value)); }
  bool number_float(long double, std::string text) {
    // The parser has put the locale's decimal point in place of the dot.
    const std::size_t point = text.find_first_not_of("+-0123456789eE");
    if (point != std::string::npos) text[point] = '.';
    return number(text);
  }

  bool start_array(std::size_t) { return open(Kind::array); }
  bool end_array() { return close(); }
  bool start_object(std::size_t) { return open(Kind::object); }
  bool key(std::string_view text) {
    start_value(text);
    has_key_ = true;
    return true;
  }
  bool end_object() {
    const Json object(document_, open_.back());
    close();
    if (repeats_hash(object)) require_distinct_keys(object);
    return true;
  }

  bool parse_error(std::size_t, const std::string& token, const Parser::exception& error) {
    if (error.id == number_overflow) {
      add(Kind::number, token);
      const Json json(document_, last_);
      read_numeral(json);  // If it is over a limit too, quoting would not help: say that.
      json.malformed("too large for a bare JSON number; put it in quotation marks");
    }
    const std::string_view what = error.what();  // "[json.exception.ID] parse error at line ..."
    throw Refusal(Outcome::malformed,
                  document_.name_ + ": " + abridge(what.substr(what.find(' ') + 1)));
  }

 private:
  bool needs_key() const {
    return !has_key_ && !open_.empty() && tape_.kind(open_.back()) == Kind::object;
  }

  void start_value(std::string_view key) {
    last_ = tape_.size();
    tape_.write(key);
  }

  void write_kind(Kind kind) {
    if (!has_key_) start_value({});
    has_key_ = false;
    tape_.write(kind);
  }

  bool add(Kind kind, std::string_view text = {}) {
    write_kind(kind);
    tape_.write(text);
    return true;
  }

  bool open(Kind kind) {
    const std::uint64_t limit = document_.limits_.nesting;
    if (open_.size() >= limit) exceed(document_.name_, "nesting", limit);
    write_kind(kind);
    tape_.open();
    open_.push_back(last_);
    return true;
  }

  bool close() {
    tape_.close(open_.back());
    open_.pop_back();
    return true;
  }

  /// Equal keys have equal hashes, and those are quicker to sort.
  bool repeats_hash(Json object) {
    hashes_.clear();
    for (const Json member : object.members()) hashes_.push_back(TextHash()(member.key()));
    std::sort(hashes_.begin(), hashes_.end());
    return std::adjacent_find(hashes_.begin(), hashes_.end()) != hashes_.end();
  }

  static void require_distinct_keys(Json object) {
    std::vector<std::string_view> keys;
    for (const Json member : object.members()) keys.push_back(member.key());
    std::sort(keys.begin(), keys.end());
    const auto repeated = std::adjacent_find(keys.begin(), keys.end());
    if (repeated != keys.end()) object.malformed("duplicate key " + quote(*repeated));
  }

  Document& document_;
  Tape& tape_;
  std::vector<std::size_t> open_;    ///< The unfinished arrays and objects, outermost first.
  std::size_t last_ = 0;             ///< The value that was started last.
  bool has_key_ = false;             ///< Whether that has its key, and nothing more.
  std::vector<std::size_t> hashes_;  ///< Scratch space for repeats_hash.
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
  tape_.reserve(text.size() + text.size() / 2);  // Enough for most.
  if (Builder(*this).scan(text)) return;
  tape_.clear();
  Builder(*this).decode(text);
}

}  // namespace checker
