#include <fmt/format.h>

#include "aliquot/ballots/repeated_ids.hpp"
#include "aliquot/ballots/tables/layouts.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

class WideReader {
 public:
  explicit WideReader(TableReading& reading)
      : reading_(reading), table_(reading.table()), columns_(find_wide_columns(reading)) {}

  void read() && {
    describe();
    for (const std::size_t column : columns_.alternatives) {
      located([&] { return table_.header_place(); },
              [&] { reading_.election().add_alternative(table_.columns()[column].title); });
    }
    ends_with_sums_ = last_row_adds_up(table_, columns_.alternatives);
    table_.each_row([this] {
      if (!is_dropped_as_totals()) {
        read_ballot();
      }
    });
    report_repeats();
    if (reading_.options().alternative_columns.empty()) {
      raise_doubts(reading_, columns_);
    }
    if (short_rows_ > 0) {
      reading_.warn(
          fmt::format("the last cells are missing in {}, first in {}; they count as empty",
                      counted(short_rows_, "row"), first_short_row_));
    }
  }

 private:
  void describe() {
    ElectionBuilder& election = reading_.election();
    election.add_fact("agents from",
                      columns_.agent ? table_.column_name(*columns_.agent) : "row numbers");
    const std::vector<std::size_t>& all = columns_.alternatives;
    constexpr std::size_t most_listed = 4;
    election.add_fact("alternatives from",
                      all.size() <= most_listed
                          ? reading_.column_list(all)
                          : fmt::format("{} columns, {} to {}", all.size(),
                                        quote(table_.columns()[all.front()].title),
                                        quote(table_.columns()[all.back()].title)));
    std::vector<std::size_t> numeric = all;
    if (columns_.count) {
      election.add_fact("counts from", table_.column_name(*columns_.count));
      numeric.push_back(*columns_.count);
    }
    reading_.expect_numbers_in(numeric, columns_.weight);
  }

  bool is_dropped_as_totals() {
    const std::size_t agent = columns_.agent.value_or(0);
    if (is_totals_label(table_.cell(agent)) || (agent != 0 && is_totals_label(table_.cell(0)))) {
      return reading_.drops_totals("the row looks like totals");
    }
    return ends_with_sums_ && table_.is_last_row() &&
           reading_.drops_totals("the row is the sum of those above it");
  }

  void read_ballot() {
    const std::vector<std::size_t>& alternatives = columns_.alternatives;
    bool has_value = false;
    const std::size_t width = reading_.is_weightless() ? 0 : table_.width();
    for (Index k = 0; k < alternatives.size() && alternatives[k] < width; ++k) {
      const Index value_id = read_value(alternatives[k]);
      has_value |= value_id != GameBuilder::zero;
      reading_.add_value(k, value_id);
    }
    if (table_.field_count() <= alternatives.back() && short_rows_++ == 0) {
      first_short_row_ = table_.place();
    }
    const std::string id = columns_.agent ? composed(table_.cell(*columns_.agent)) : "";
    repeats_.add(id);

    // An abstainer needs no weight, and often has 0 or none.
    reading_.end_ballot(
        id, table_.offset(), columns_.count ? read_count() : 1,
        columns_.weight && has_value ? reading_.weight_id(*columns_.weight) : GameBuilder::one);
  }

  Index read_value(std::size_t column) {
    try {
      return reading_.value_id(column);
    } catch (const InputError& error) {
      if (!table_.columns()[column].is_text()) {
        throw;
      }
      throw InputError(fmt::format("{}; if the column is no alternative, give --ignore-column {}",
                                   error.what(), table_.column_word(column)));
    }
  }

  std::int64_t read_count() {
    const Rational count = reading_.number(*columns_.count);
    if (!count.is_integer() || count.sign() <= 0) {
      throw InputError("a count must be a positive integer");
    }
    if (const auto small = count.numerator().to_int64()) {
      return *small;
    }
    throw LimitError("a count must be below 2^63; use weights instead");
  }

  void report_repeats() {
    const std::size_t count = repeats_.count();
    if (count == 0) {
      return;
    }
    const std::string finding = fmt::format(
        "{} repeats an agent in {}", table_.column_name(*columns_.agent), counted(count, "row"));
    if (columns_.could_be_long && !reading_.options().layout &&
        reading_.options().alternative_columns.empty()) {
      reading_.fail_at_header(finding +
                              "; if each row is one of her values, give --alternative-column and "
                              "--value-column, or else --layout wide");
    }
    reading_.warn(finding +
                  "; each row counts as an agent of its own, unless --alternative-column says "
                  "where it names an alternative");
  }

  TableReading& reading_;
  DelimitedTable& table_;
  WideColumns columns_;
  bool ends_with_sums_ = false;
  RepeatedIds repeats_;

  std::size_t short_rows_ = 0;
  std::string first_short_row_;
};

}  // namespace

void read_wide(TableReading& reading) {
  reading.describe_layout("wide: a row for each agent, a column for each alternative");
  WideReader(reading).read();
}

}  // namespace aliquot::detail
