#include <algorithm>
#include <span>

#include <fmt/format.h>

#include "aliquot/ballots/tables/column_sample.hpp"
#include "aliquot/ballots/tables/layouts.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

using Found = std::optional<std::size_t>;

/// Options come first, then titles. One column may be found by elimination, but not two: nothing
/// would tell which is which.
class LongColumnFinder {
 public:
  explicit LongColumnFinder(TableReading& reading)
      : reading_(reading),
        options_(reading.options()),
        table_(reading.table()),
        free_(reading.live_columns()) {}

  LongColumns find() && {
    agent_ = take_named("--agent-column", options_.agent_column);
    alternative_ = take_named("--alternative-column", options_.alternative_column);
    value_ = take_named("--value-column", options_.value_column);
    take_titled(agent_, Role::agent, "--agent-column");
    take_titled(alternative_, Role::alternative, "--alternative-column");
    take_titled(agent_, Role::label, "--agent-column");
    take_titled(value_, Role::value, "--value-column");
    for (const Role role : {Role::total, Role::count, Role::weight}) {
      take_titled(value_, role, "--value-column");
    }
    take_the_rest();
    Found weight = reading_.named_weight();
    take_titled(weight, Role::weight, "--ignore-column");
    for (const std::size_t column : free_) {
      reading_.leave_out(column);
    }
    return {*agent_, *alternative_, value_, weight, free_};
  }

 private:
  const Column& at(std::size_t column) const { return table_.columns()[column]; }

  std::size_t take(std::size_t column) {
    std::erase(free_, column);
    return column;
  }

  template <typename Fits>
  std::vector<std::size_t> free_columns(Fits fits) const {
    std::vector<std::size_t> columns = free_;
    std::erase_if(columns, [&](std::size_t column) { return !fits(at(column)); });
    return columns;
  }

  Found take_named(std::string_view option, const std::optional<std::string>& name) {
    const Found column = reading_.named_column(option, name);
    if (column && std::erase(free_, *column) == 0) {
      throw InputError(
          fmt::format("{}: another option names {} too", option, table_.column_name(*column)));
    }
    return column;
  }

  /// Of "project_name" and "project_id" the id is taken, as names may repeat. A bare "id" beside
  /// "name" is another matter: it may number the rows.
  void take_titled(Found& slot, Role role, std::string_view option) {
    // With no column of alternatives yet, words under "vote" are likelier to be those.
    const bool wants_numbers = &slot == &value_ && !alternative_;
    const auto titled = free_columns([&](const Column& column) {
      return column.role == role && !(wants_numbers && column.is_text());
    });
    if (slot || titled.empty()) {
      return;
    }
    std::size_t best = titled[0];
    for (const std::size_t other : std::span(titled).subspan(1)) {
      if ((role != Role::agent && role != Role::alternative) || at(other).title == at(best).title ||
          !have_one_subject(at(best).title, at(other).title)) {
        reading_.fail_at_header(fmt::format("{} and {} could both be meant; name one with {}",
                                            table_.column_name(best), table_.column_name(other),
                                            option));
      }
      best = lowercase(at(other).title).ends_with("id") ? other : best;
    }
    slot = take(best);
  }

  void take_the_rest() {
    if (!agent_ && !alternative_ && !value_ && options_.layout &&
        (free_.size() == 2 || free_.size() == 3)) {
      agent_ = take(free_.front());
      alternative_ = take(free_.front());
      value_ = free_.empty() ? Found() : take(free_.front());
      return;
    }
    if (!agent_ || !alternative_) {
      take_by_elimination();
    } else if (const auto values = value_ ? std::vector<std::size_t>() : possible_values();
               !values.empty()) {
      take_only_value(values);
    }
  }

  /// Without dates, and without texts that are rare or each of a kind, such as remarks and hashes.
  std::vector<std::size_t> possible_values() const {
    const auto unexplained = free_columns([](const Column& column) {
      return column.role == Role::unknown ? !column.title.empty() && column.filled() > 0
                                          : column.role == Role::rank || column.role == Role::value;
    });
    std::vector<std::size_t> values;
    std::vector<std::size_t> perhaps_dates;
    for (const ColumnSample& sample : sample_columns(table_, unexplained)) {
      const bool is_rare = 2 * sample.filled < sample.rows();
      const bool is_varied = sample.distinct == sample.filled && sample.rows() > 2 &&
                             (is_rare || sample.filled >= 8 || sample.longest > 12);
      const bool is_remark =
          at(sample.column).is_text() && (is_varied || (is_rare && reading_.named_weight()));
      if (!is_remark && 2 * sample.dates <= sample.filled) {
        (sample.holds_dates() ? perhaps_dates : values).push_back(sample.column);
      }
    }
    return values.empty() ? perhaps_dates : values;
  }

  /// The one column of words that is left, or else the one of ids. Dates come last.
  void take_by_elimination() {
    auto worded = free_columns([](const Column& column) {
      return column.is_text() && !is_aside(column.role) && column.role != Role::agent &&
             column.role != Role::label && column.role != Role::alternative;
    });
    const auto ids =
        free_columns([](const Column& column) { return column.role == Role::other_id; });
    for (const ColumnSample& sample : sample_columns(table_, worded)) {
      if (sample.holds_dates() && (worded.size() > 1 || !ids.empty())) {
        std::erase(worded, sample.column);
      }
    }
    worded = worded.empty() ? ids : worded;
    std::vector<std::size_t> values = value_ ? std::vector<std::size_t>() : possible_values();
    std::erase_if(values,
                  [&](std::size_t column) { return std::ranges::count(worded, column) > 0; });
    if ((!agent_ && !alternative_) || worded.size() != 1 || !values.empty()) {
      reading_.fail_at_header(fmt::format(
          "this seems to be a long table, but its columns are unclear; name them with {}{}{}or "
          "give --layout wide, with --cell-value WORD=NUMBER if words are values; no role is found "
          "for {}",
          agent_ ? "" : "--agent-column, ", alternative_ ? "" : "--alternative-column, ",
          value_ ? "" : "--value-column, ",
          free_.empty() ? "no column" : reading_.column_list(free_)));
    }
    (agent_ ? alternative_ : agent_) = take(worded[0]);
  }

  void take_only_value(const std::vector<std::size_t>& unexplained) {
    const Column& column = at(unexplained[0]);
    if (column.role == Role::rank) {
      reading_.fail_at_header(fmt::format(
          "{} seems to hold ranks, where less is better, but values say more is; turn them into "
          "points, or name the column with --value-column if they are",
          table_.column_name(unexplained[0])));
    }
    if (unexplained.size() > 1 || column.is_text() || column.filled() == 0) {
      reading_.fail_at_header(fmt::format(
          "it is unclear which column holds the values, of {}; name it with --value-column, or if "
          "each row is an approval, name these with --ignore-column or --weight-column",
          reading_.column_list(unexplained)));
    }
    value_ = take(unexplained[0]);
    reading_.warn(
        fmt::format("{0} is taken for the values; give --value-column {1} if it holds them, or if "
                    "each row is an "
                    "approval, --weight-column {1} or --ignore-column {1}",
                    table_.column_name(*value_), table_.column_word(*value_)));
  }

  TableReading& reading_;
  const ReadOptions& options_;
  DelimitedTable& table_;
  std::vector<std::size_t> free_;
  Found agent_;
  Found alternative_;
  Found value_;
};

}  // namespace

LongColumns find_long_columns(TableReading& reading) { return LongColumnFinder(reading).find(); }

}  // namespace aliquot::detail
