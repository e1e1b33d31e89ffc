#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <fnmatch.h>

#include "aliquot/ballots/tables/layouts.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

/// How well a column would serve for the agents' ids, the best last.
enum class IdQuality { none, row_numbers, words, labels, agents };

class WideColumnFinder {
 public:
  explicit WideColumnFinder(TableReading& reading)
      : reading_(reading),
        options_(reading.options()),
        table_(reading.table()),
        columns_(table_.columns()) {}

  WideColumns find() && {
    found_.weight = reading_.named_weight();
    find_named_alternatives();
    choose_agent();
    for (const std::size_t column : reading_.live_columns()) {
      if (column != found_.agent) {
        assign(column);
      }
    }
    warn_of_left_out();
    if (std::ranges::all_of(found_.alternatives,
                            [&](std::size_t column) { return columns_[column].filled() == 0; })) {
      reading_.fail_at_header(
          "no column holds numbers or marks for an alternative; if rows name alternatives, give "
          "--agent-column and --alternative-column; if cells are words, give --cell-value "
          "WORD=NUMBER for each");
    }
    require_header();
    if (named_.empty() && last_column_adds_up(table_, found_.alternatives) &&
        columns_[found_.alternatives.back()].role != Role::total &&
        drops_totals(found_.alternatives.back(), "is the sum of the others")) {
      found_.alternatives.pop_back();
    }
    return std::move(found_);
  }

 private:
  /// A lone "*" names none: it stands for those that are found without it.
  void find_named_alternatives() {
    for (const std::string& glob : options_.alternative_columns) {
      const std::vector<std::size_t> matches = columns_matching(reading_, glob);
      if (matches.empty()) {
        named_.insert(*reading_.named_column("--alternative-columns", glob));
      } else if (glob != "*") {
        named_.insert(matches.begin(), matches.end());
      }
    }
  }

  bool holds_values_by_option(std::size_t column) const {
    return named_.contains(column) || (column == 0 && options_.first_column == FirstColumn::values);
  }

  /// One stray word is a faulty value; several, and nothing else, are not values at all.
  static bool holds_words(const Column& column) {
    return column.texts >= 2 && column.texts == column.filled();
  }

  IdQuality id_quality(std::size_t position) const {
    const Column& column = columns_[position];
    const bool is_first = position == 0;
    if (holds_values_by_option(position)) {
      return IdQuality::none;
    }
    if (column.role == Role::agent || column.role == Role::label) {
      return column.role == Role::agent ? IdQuality::agents : IdQuality::labels;
    }
    if (is_first && column.role == Role::other_id) {
      return IdQuality::labels;
    }
    if (column.is_text() && !is_aside(column.role) &&
        (is_first || (holds_words(column) && column.texts == table_.row_count()))) {
      return IdQuality::words;
    }
    return numbers_rows(position) ? IdQuality::row_numbers : IdQuality::none;
  }

  bool numbers_rows(std::size_t position) const {
    const Column& column = columns_[position];
    const std::size_t rows = table_.row_count();
    if (position > 0) {  // Here "no" is likelier to stand beside "yes".
      return column.role == Role::row_number && column.counting == rows &&
             lowercase(column.title) != "no";
    }
    const bool is_untitled = column.title.empty() || lowercase(column.title).starts_with("unnamed");
    return options_.first_column == FirstColumn::agents ||
           (is_untitled ? column.whole == rows
                        : column.role == Role::row_number && column.rising == rows);
  }

  void choose_agent() {
    found_.agent = reading_.named_column("--agent-column", options_.agent_column);
    if (found_.agent && options_.first_column &&
        (found_.agent == 0U) != (options_.first_column == FirstColumn::agents)) {
      throw InputError("--agent-column and --first-column contradict each other");
    }
    if (options_.first_column == FirstColumn::agents) {
      found_.agent = reading_.named_column("--first-column", "@1");
    }
    IdQuality best = found_.agent ? IdQuality::agents : IdQuality::none;
    for (const std::size_t column : reading_.live_columns()) {
      if (const IdQuality quality = id_quality(column); quality > best) {
        best = quality;
        found_.agent = column;
      }
    }
  }

  void assign(std::size_t position) {
    const Column& column = columns_[position];
    const IdQuality quality = id_quality(position);
    if (holds_values_by_option(position)) {
      add_alternative(position);
    } else if ((column.role == Role::weight && !options_.weight_column) ||
               column.role == Role::count) {
      assign_once(column.role == Role::weight ? found_.weight : found_.count, position);
    } else if (!named_.empty() || column.role == Role::weight ||
               quality == IdQuality::row_numbers ||
               (quality >= IdQuality::labels &&
                (column.is_text() || column.rising == table_.row_count()))) {
      reading_.leave_out(position);
    } else if (column.role == Role::trait || column.role == Role::other_id ||
               quality == IdQuality::words || quality == IdQuality::labels || holds_words(column) ||
               (column.role == Role::note && (column.is_text() || column.filled() == 0))) {
      reading_.leave_out(position);
      wordy_.push_back(position);
      found_.could_be_long |= !is_aside(column.role);
    } else if (column.role != Role::total || !drops_totals(position, "looks like totals")) {
      refuse_row_numbers(position);
      add_alternative(position);
    }
  }

  void warn_of_left_out() {
    if (wordy_.empty()) {
      return;
    }
    const bool is_one = wordy_.size() == 1;
    const bool has_words = std::ranges::any_of(wordy_, [&](std::size_t column) {
      return columns_[column].is_text() && columns_[column].role == Role::unknown;
    });
    reading_.warn(
        fmt::format("{} {} to hold no values, and {} left out; {}{}", reading_.column_list(wordy_),
                    is_one ? "seems" : "seem", is_one ? "is" : "are",
                    is_one ? "--ignore-column " + table_.column_word(wordy_[0]) + " says so"
                           : "--alternative-columns GLOB says which are alternatives",
                    has_words ? ", and --cell-value WORD=NUMBER what a word means" : ""));
  }

  void assign_once(std::optional<std::size_t>& slot, std::size_t position) {
    if (slot) {
      reading_.fail_at_header(fmt::format("{} and {} mean the same; name one with --ignore-column",
                                          table_.column_name(*slot), table_.column_name(position)));
    }
    slot = position;
  }

  /// Values that count 1, 2, 3 down the first column, or rise for long, are hardly chance. Nor are
  /// numbers there when every other column has marks.
  void refuse_row_numbers(std::size_t position) const {
    const Column& column = columns_[position];
    const std::size_t rows = table_.row_count();
    const auto has_no_numbers = [](const Column& other) { return other.numbers == 0; };
    const auto has_marks = [](const Column& other) { return other.marks > 0; };
    const bool is_beside_marks = position == 0 && column.whole == rows &&
                                 std::ranges::any_of(columns_, has_marks) &&
                                 std::all_of(columns_.begin() + 1, columns_.end(), has_no_numbers);
    if (position == 0 &&
        (column.title.empty() || is_beside_marks || (column.counting == rows && rows >= 3) ||
         (column.rising == rows && rows >= 8))) {
      reading_.fail_at_header(fmt::format(
          "{} may number the rows, or hold an alternative's values; give --first-column agents or "
          "--first-column values",
          table_.column_name(position)));
    }
  }

  void add_alternative(std::size_t position) {
    const Column& column = columns_[position];
    if (column.title.empty()) {
      reading_.fail_at_header(fmt::format(
          "{} has cells but no title; give it one, or give --ignore-column @{} or --header-line",
          table_.column_name(position), position + 1));
    }
    if ((column.role == Role::note || column.role == Role::rank) &&
        options_.alternative_columns.empty()) {
      reading_.warn(
          fmt::format("{} is read as an alternative; if it is none, give --ignore-column {}",
                      table_.column_name(position), table_.column_word(position)));
    }
    found_.could_be_long |= column.role == Role::alternative || column.role == Role::value;
    found_.alternatives.push_back(position);
  }

  bool drops_totals(std::size_t column, std::string_view why) {
    return located(
        [&] { return table_.header_place(); },
        [&] {
          return reading_.drops_totals(fmt::format("{} {}", table_.column_name(column), why));
        });
  }

  /// A first row of numbers is a header only if something else says so: a title such as "voter"
  /// beside them, or their counting up as column numbers do.
  void require_header() const {
    const std::vector<std::size_t>& alternatives = found_.alternatives;
    const auto is_value = [&](std::size_t column) {
      return inspect_number(columns_[column].title) ||
             mark_of(columns_[column].title) != Mark::none;
    };
    const auto is_number = [&](std::size_t column) {
      return inspect_number(columns_[column].title).has_value();
    };
    const bool has_known_title = found_.weight || options_.agent_column == columns_[0].title ||
                                 (found_.agent && (columns_[*found_.agent].role != Role::unknown ||
                                                   columns_[*found_.agent].title.empty()));
    if (options_.header_line || !named_.empty() || has_known_title ||
        !std::ranges::all_of(alternatives, is_value) ||
        std::ranges::none_of(alternatives, is_number)) {
      return;
    }
    const auto first = parse_count(columns_[alternatives[0]].title);
    bool counts_up = first && first <= 1U && alternatives.size() > 1;
    for (std::size_t k = 1; counts_up && k < alternatives.size(); ++k) {
      counts_up = parse_count(columns_[alternatives[k]].title) == *first + k;
    }
    // Without agents beside it, 1, 2, 3 may well be a ranking.
    const bool is_telling = alternatives.size() >= 3 && (first == 0U || found_.agent);
    if (!counts_up || (!is_telling && !options_.first_column)) {
      reading_.fail_at_header(fmt::format(
          "these numbers may name the alternatives, or be the first ballot; give --header-line {} "
          "if they are names, or --header-line 0 if there is no header",
          table_.header_place().substr(std::string_view("line ").size())));
    }
    if (!options_.first_column) {
      reading_.warn(table_.header_place() +
                    ": these numbers are taken to name the alternatives; if they are a ballot, "
                    "give --header-line 0");
    }
  }

  TableReading& reading_;
  const ReadOptions& options_;
  DelimitedTable& table_;
  const std::vector<Column>& columns_;
  WideColumns found_;
  std::set<std::size_t> named_;     ///< By --alternative-columns.
  std::vector<std::size_t> wordy_;  ///< Left out on a guess.
};

}  // namespace

std::vector<std::size_t> columns_matching(const TableReading& reading, const std::string& glob) {
  std::vector<std::size_t> matches = reading.live_columns();
  std::erase_if(matches, [&](std::size_t column) {
    const std::string& title = reading.table().columns()[column].title;
    return title != glob && fnmatch(glob.c_str(), title.c_str(), 0) != 0;
  });
  return matches;
}

WideColumns find_wide_columns(TableReading& reading) { return WideColumnFinder(reading).find(); }

}  // namespace aliquot::detail
