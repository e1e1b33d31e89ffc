#include "aliquot/ballots/preflib/reader.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include <fmt/format.h>
#include <unistd.h>

#include "aliquot/ballots/preflib/ballots.hpp"
#include "aliquot/ballots/preflib/categories.hpp"
#include "aliquot/ballots/preflib/lines.hpp"
#include "aliquot/ballots/preflib/weights.hpp"
#include "aliquot/ballots/tables/cell_text.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/names.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/header.hpp"
#include "aliquot/text/shell_word.hpp"

namespace aliquot::detail {
namespace {

enum class PreflibType { cat, soc, soi, toc, toi };

constexpr Names<PreflibType, 5> preflib_types{"DATA TYPE", {"cat", "soc", "soi", "toc", "toi"}};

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
        path_(source.path()),
        lines_(source.text()),
        is_old_(is_digits(lines_.line())),
        election_(options, [this] { return lines_.place(); }) {}

  Election read() && {
    if (const auto& path = options_.weights_file) {
      weights_.emplace(Source::from_file(*path, options_.limits), options_.limits);
    }
    located([this] { return lines_.place(); },
            [this] {
              is_old_ ? read_old_header() : read_header();
              read_ballots();
            });
    if (weights_) {
      weights_->require_all_taken();
      election_.add_fact("weighted by", quote(*options_.weights_file));
    } else {
      warn_of_weights();
    }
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
      if (const std::string id = std::to_string(number); game.alternatives().find(id) == no_index) {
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
      if (options_.categories || !options_.category_names.empty()) {
        throw InputError(fmt::format("{} does not apply to rankings",
                                     options_.categories ? "--categories" : "--category"));
      }
      election_.add_fact("values", "1 + the number of listed alternatives ranked strictly lower");
      return {.is_complete = type_ == PreflibType::soc || type_ == PreflibType::toc};
    }
    return choose_categories(election_, options_, category_names_, category_count_);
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
      const std::string voter = options_.keep_voters ? std::to_string(lines_.number()) : "";
      if (weights_) {
        add_weighted(ballots, voter, weights_->take(order, count));
      } else if (count > 0) {
        ballots.add_values();
        election_.end_ballot(voter, static_cast<std::int64_t>(count));
      }
    }
  }

  /// A voter of weight 0 abstains.
  void add_weighted(PreflibBallots& ballots, std::string_view voter,
                    const std::vector<Rational>& weights) {
    for (const Rational& weight : weights) {
      if (!weight.is_zero()) {
        ballots.add_values();
      }
      election_.end_ballot(
          voter, 1, weight.is_zero() ? GameBuilder::one : election_.game().weight_id(weight));
    }
  }

  /// Beside rankings, a .dat file mostly holds other things, so there it must be at hand to matter.
  void warn_of_weights() {
    const std::string folder = path_.substr(0, path_.rfind('/') + 1);
    std::string_view related = header_["related_files"];
    while (!related.empty() && !split_once(related, ',').first.ends_with(".dat")) {
      related = split_once(related, ',').second;
    }
    const std::string file = related.empty() ? path_.substr(0, path_.rfind('.')) + ".dat"
                                             : folder + std::string(split_once(related, ',').first);
    if ((!related.empty() && type_ == PreflibType::cat) ||
        (!path_.empty() && file != path_ && access(file.c_str(), F_OK) == 0)) {
      election_.background().warnings.push_back(fmt::format(
          "all voters count the same; if {0} holds their weights, give --weights-file {0}",
          pasteable(file)));
    }
  }

  const ReadOptions& options_;
  std::string path_;
  std::optional<PreflibWeights> weights_;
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
