#include "aliquot/ballots/preflib/reader.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "aliquot/ballots/preflib/ballots.hpp"
#include "aliquot/ballots/tables/cell_text.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/names.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/byte_finder.hpp"
#include "aliquot/text/header.hpp"

namespace aliquot::detail {
namespace {

enum class PreflibType { cat, soc, soi, toc, toi };

constexpr Names<PreflibType, 5> preflib_types{"DATA TYPE", {"cat", "soc", "soi", "toc", "toi"}};

/// The lines that are not blank, without the commas that a spreadsheet pads them with.
class PreflibLines {
 public:
  explicit PreflibLines(std::string_view text) : text_(text), ends_(text, {'\n', '\r'}) { next(); }

  /// Empty at the end of the text.
  std::string_view line() const { return line_; }
  std::size_t number() const { return number_; }
  std::string place() const { return fmt::format("line {}", number_); }

  void next() {
    line_ = {};
    while (line_.empty() && start_ < text_.size()) {
      const std::size_t end = ends_.next();
      line_ = trim_blanks(text_.substr(start_, end - start_));
      line_ = trim_blanks(line_.substr(0, line_.find_last_not_of(',') + 1));
      start_ = (text_.substr(end).starts_with("\r\n") ? ends_.next() : end) + 1;
      ++number_;
    }
  }

 private:
  std::string_view text_;
  ByteFinder<2> ends_;
  std::string_view line_;
  std::size_t start_ = 0;
  std::size_t number_ = 0;
};

/// What stands before the first `separator`, and what after.
std::pair<std::string_view, std::string_view> split_once(std::string_view text, char separator) {
  const std::size_t at = std::min(text.find(separator), text.size());
  return {trim_blanks(text.substr(0, at)), trim_blanks(text.substr(std::min(at + 1, text.size())))};
}

bool is_digits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

/// Of a line "# KEY: value".
std::string preflib_key(std::string_view line) {
  return Header::normalised(plain_ascii(split_once(line.substr(1), ':').first));
}

/// A number too long for a machine word is past every limit, and reads as the largest word.
std::uint64_t preflib_number(std::string_view what, std::string_view text) {
  if (!is_digits(text)) {
    throw InputError(fmt::format("{} must be a whole number, not {}", what, quote(text)));
  }
  return parse_count(text).value_or(std::numeric_limits<std::uint64_t>::max());
}

class PreflibReader {
 public:
  PreflibReader(const Source& source, const ReadOptions& options)
      : options_(options),
        lines_(source.text()),
        is_old_(is_digits(lines_.line())),
        election_(options, [this] { return lines_.place(); }) {}

  Election read() && {
    located([this] { return lines_.place(); },
            [this] {
              is_old_ ? read_old_header() : read_header();
              read_ballots();
            });
    election_.compare_count("alternatives", header_["number_alternatives"],
                            election_.game().alternative_count());
    election_.compare_count("voters", header_["number_voters"], election_.voter_count());
    for (const char* key : {"number_unique_orders", "number_unique_preferences"}) {
      election_.compare_count("different ballots", header_[key], ballot_lines_);
    }
    election_.background().description = header_["title"];
    return std::move(election_).build();
  }

 private:
  /// Text without # may be a title, or the rest of a description. Once the alternatives are known,
  /// it is rather a damaged ballot.
  bool is_in_header() const {
    const std::string_view line = lines_.line();
    return line.starts_with('#') || (declared_ == 0 && !line.empty() && !is_digit(line.front()));
  }

  void read_header() {
    constexpr std::string_view name_key = "alternative_name_";
    for (; is_in_header(); lines_.next()) {
      if (!lines_.line().starts_with('#')) {
        election_.warn("a line in the header has no #, and is skipped");
        continue;
      }
      const std::string key = preflib_key(lines_.line());
      const std::string_view value = split_once(lines_.line(), ':').second;
      if (key.starts_with(name_key)) {
        add_named(key.substr(name_key.size()), value);
        continue;
      }
      const auto [known, is_new] = header_.emplace(key, value);
      if (!is_new && known->second != value && (key == "data_type" || key.starts_with("number_"))) {
        throw InputError(fmt::format("{} is given twice, with different values", quote(key)));
      }
      if (key == "data_type" && !value.empty()) {
        type_ = preflib_types.parse(lowercase(value));
      } else if (key == "number_alternatives") {
        declare_alternatives(value);
      } else if (key == "number_categories") {
        category_count_ = preflib_number("NUMBER CATEGORIES", value);
      } else if (key.starts_with("category_name_")) {
        category_names_.emplace_back(value);
      }
    }
    add_unnamed();
    if (!type_ && (category_count_ || !category_names_.empty())) {
      type_ = PreflibType::cat;
    }
  }

  /// The number of alternatives, a line "number,name" for each, and "voters,votes,lines".
  void read_old_header() {
    declare_alternatives(lines_.line());
    for (lines_.next(); election_.game().alternative_count() < declared_; lines_.next()) {
      const auto [number, name] = split_once(lines_.line(), ',');
      if (lines_.line().empty()) {
        throw InputError(fmt::format("the file ends before its {} are listed",
                                     counted(declared_, "alternative")));
      }
      add_named(number, name);
    }
    const auto [voters, rest] = split_once(lines_.line(), ',');
    const auto [votes, orders] = split_once(rest, ',');
    if (!is_digits(voters) || !is_digits(votes) || !is_digits(orders)) {
      throw InputError(fmt::format(
          "the numbers of voters, votes and different ballots should follow the {}, not {}",
          counted(declared_, "alternative"), quote(lines_.line())));
    }
    header_["number_voters"] = votes;
    header_["number_unique_orders"] = orders;
    lines_.next();
  }

  void declare_alternatives(std::string_view count) {
    declared_ = preflib_number("the number of alternatives", count);
    enforce(options_.limits, &Limits::alternatives, declared_);
  }

  void add_named(std::string_view number, std::string_view name) {
    preflib_number("the number of an alternative", number);
    const Index alternative = election_.add_alternative(number);
    election_.background().names[alternative] = name;
  }

  /// Alternatives are numbered from 1, unless a name says 0.
  void add_unnamed() {
    const GameBuilder& game = election_.game();
    for (std::uint64_t number = 1; game.alternative_count() < declared_; ++number) {
      if (const std::string id = std::to_string(number); game.find_alternative(id) == no_index) {
        election_.add_alternative(id);
      }
    }
    if (game.alternative_count() == 0) {
      throw InputError("no NUMBER ALTERNATIVES or ALTERNATIVE NAME precedes the ballots");
    }
  }

  /// Also records how the file is understood.
  PreflibRule choose_rule() {
    election_.add_fact("format", is_old_ ? "PrefLib, as before 2022" : "PrefLib");
    election_.add_fact("ballots", std::string(type_ ? preflib_types.of(*type_) : "rankings"));
    if (type_ != PreflibType::cat) {
      if (options_.categories) {
        throw InputError("--categories does not apply to rankings");
      }
      election_.add_fact("values", "1 + the number of listed alternatives ranked strictly lower");
      return {.is_complete = type_ == PreflibType::soc || type_ == PreflibType::toc};
    }
    const std::uint64_t approving = options_.categories.value_or(1);
    if (approving == 0 || approving > category_count_.value_or(approving)) {
      throw InputError("--categories must lie between 1 and NUMBER CATEGORIES");
    }
    std::string names;
    for (std::size_t k = 0; k < approving && k < category_names_.size(); ++k) {
      append_listed(names, quote(category_names_[k]));
    }
    election_.add_fact(
        "values",
        fmt::format(
            "1 in the first {}{}{}",
            approving == 1 ? "category" : fmt::format("{} categories", approving),
            names.empty() ? "" : " (" + names + ")",
            !options_.categories && category_count_ > 2U ? "; --categories takes more" : ""));
    return {.approving_categories = approving, .category_count = category_count_};
  }

  void read_ballots() {
    PreflibBallots ballots(election_, choose_rule());
    for (; !lines_.line().empty(); lines_.next()) {
      if (lines_.line().starts_with('#')) {
        if (const std::string key = preflib_key(lines_.line());
            key == "data_type" || key.starts_with("alternative_name_")) {
          throw InputError("a header line follows the ballots; are two files joined here?");
        }
        continue;
      }
      const auto [count_text, order] = split_once(lines_.line(), is_old_ ? ',' : ':');
      if (!is_old_ && lines_.line().find(':') == std::string_view::npos) {
        throw InputError(quote(lines_.line()) + " is not of the form \"count: alternatives\"");
      }
      const std::uint64_t count = preflib_number("the count", count_text);
      if (count > std::uint64_t{std::numeric_limits<std::int64_t>::max()}) {
        throw LimitError("a count must be below 2^63");
      }
      ++ballot_lines_;
      ballots.parse(order);
      if (count > 0) {
        ballots.add_values();
        election_.end_ballot(options_.keep_voters ? std::to_string(lines_.number()) : "",
                             static_cast<std::int64_t>(count));
      }
    }
  }

  const ReadOptions& options_;
  PreflibLines lines_;
  bool is_old_;
  ElectionBuilder election_;
  std::map<std::string, std::string> header_;
  std::optional<PreflibType> type_;
  std::uint64_t declared_ = 0;
  std::optional<std::uint64_t> category_count_;
  std::vector<std::string> category_names_;
  std::uint64_t ballot_lines_ = 0;
};

}  // namespace

bool is_preflib(const Source& source) {
  PreflibLines lines(source.text());
  if (is_digits(lines.line())) {
    lines.next();
    const auto [number, name] = split_once(lines.line(), ',');
    return (number == "1" || number == "0") && !name.empty();
  }
  constexpr int most_stray_lines = 5;
  for (int stray = 0; !lines.line().empty() && !is_digit(lines.line().front()); lines.next()) {
    if (!lines.line().starts_with('#') && ++stray > most_stray_lines) {
      return false;
    }
    const std::string key = lines.line().starts_with('#') ? preflib_key(lines.line()) : "";
    if (key == "number_alternatives" || key.starts_with("alternative_name_")) {
      return true;
    }
  }
  // Ballots that have lost their header are better refused as such than as a table.
  const auto [count, order] = split_once(lines.line(), ':');
  return is_digits(count) && order.find(',') != std::string_view::npos && lines.number() == 1 &&
         order.find_first_not_of("0123456789{}, ") == std::string_view::npos;
}

Election read_preflib(const Source& source, const ReadOptions& options) {
  return PreflibReader(source, options).read();
}

}  // namespace aliquot::detail
