#include "aliquot/ballots/tables/table_reading.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>

#include "aliquot/base/strings.hpp"

namespace aliquot::detail {

TableReading::TableReading(const Source& source, const ReadOptions& options)
    : options_(options),
      table_(source, options),
      election_(options, [this, &source] { return source.line_at(ballot_offset_); }) {
  const std::vector<Column>& columns = table_.columns();
  std::vector<bool> is_ignored(columns.size());
  for (const std::string& name : options.ignored_columns) {
    is_ignored[located("--ignore-column", [&] { return table_.find_column(name); })] = true;
  }
  for (std::size_t column = 0; column < columns.size(); ++column) {
    if (is_ignored[column]) {
      leave_out(column);
    } else if (!columns[column].title.empty() || columns[column].filled() > 0) {
      live_.push_back(column);
    }
  }
  named_weight_ = named_column("--weight-column", options.weight_column);
  const std::array named{named_column("--agent-column", options.agent_column),
                         named_column("--alternative-column", options.alternative_column),
                         named_column("--value-column", options.value_column)};
  if (named_weight_ && std::ranges::count(named, named_weight_) > 0) {
    throw InputError(fmt::format("--weight-column: another option names {} too",
                                 table_.column_name(*named_weight_)));
  }
  std::erase_if(live_, [&](std::size_t column) {
    const Role role = columns[column].role;
    return column == named_weight_ ||
           (table_.is_tested(column) && std::ranges::count(named, std::optional(column)) == 0 &&
            role != Role::agent && role != Role::label && role != Role::alternative &&
            role != Role::value);
  });
}

std::optional<std::size_t> TableReading::named_column(
    std::string_view option, const std::optional<std::string>& name) const {
  if (!name) {
    return std::nullopt;
  }
  const std::size_t column = located(option, [&] { return table_.find_column(*name); });
  if (!std::ranges::binary_search(live_, column)) {
    throw InputError(fmt::format("{}: {} is blank or ignored", option, table_.column_name(column)));
  }
  return column;
}

void TableReading::fail_at_header(const std::string& cause) const {
  throw InputError(fmt::format("{}: {}", table_.header_place(), cause));
}

void TableReading::warn(std::string message) {
  election_.background().warnings.push_back(std::move(message));
}

void TableReading::describe_layout(std::string_view layout) {
  const Frame& frame = table_.frame();
  election_.add_fact("format", fmt::format("table, {}", layout));
  election_.add_fact("delimiter", delimiter_name(frame.delimiter));
  election_.add_fact("header", frame.has_header ? table_.header_place() : "none");
  if (!frame.title.empty()) {
    election_.add_fact("skipped", "what stands above the header, from " + quote(frame.title));
  }
  if (table_.subtitle_rows() > 0) {
    warn(fmt::format("the header in {} is taken to go on for {} of words, which hold no ballot",
                     table_.header_place(), counted(table_.subtitle_rows(), "more row")));
  }
  if (frame.skips_records) {
    warn(
        fmt::format("{} is taken for the header, and the rows above it are skipped; if that is "
                    "wrong, give --header-line",
                    table_.header_place()));
  }
}

void TableReading::leave_out(std::size_t column) { left_out_.push_back(column); }

std::string TableReading::column_list(const std::vector<std::size_t>& columns) const {
  constexpr std::size_t most_listed = 12;
  std::string names;
  for (std::size_t k = 0; k < std::min(columns.size(), most_listed); ++k) {
    append_listed(names, table_.column_name(columns[k]));
  }
  return columns.size() > most_listed
             ? fmt::format("{} and {} more", names, columns.size() - most_listed)
             : names;
}

bool TableReading::drops_totals(std::string_view why) {
  if (!options_.totals) {
    throw InputError(
        fmt::format("{}; give --totals drop to leave it out, or --totals keep if it is data", why));
  }
  ++totals_met_;
  return options_.totals == Totals::drop;
}

void TableReading::expect_numbers_in(std::vector<std::size_t> columns,
                                     std::optional<std::size_t> weight) {
  if (weight && options_.weigh_by_total) {
    fail_at_header(
        fmt::format("--weights total would replace {}; {}", table_.column_name(*weight),
                    named_weight_ ? "give only one of them" : "name it with --ignore-column"));
  }
  if (weight) {
    election_.add_fact("weighted by", table_.column_name(*weight));
    columns.push_back(*weight);
  }
  values_.emplace(election_, table_.number_reader(columns), options_.negatives_are_zero);
}

Index TableReading::value_id(std::size_t column) {
  return located([&] { return table_.column_name(column); },
                 [&] { return values_->value_id(table_.value_cell(column)); });
}

Rational TableReading::number(std::size_t column) {
  return located([&] { return table_.column_name(column); },
                 [&] { return values_->number(table_.cell(column)); });
}

Index TableReading::weight_id(std::size_t column) {
  return election_.game().weight_id(number(column));
}

void TableReading::add_value(Index alternative, Index value_id) {
  election_.add_value(alternative, value_id);
  if (options_.weigh_by_total) {
    ballot_total_ += election_.game().value_of(value_id);
  }
}

void TableReading::end_ballot(std::string_view voter, std::size_t offset, std::int64_t count,
                              Index weight_id) {
  if (!ballot_total_.is_zero()) {
    weight_id = election_.game().weight_id(ballot_total_);
    grand_total_ += std::exchange(ballot_total_, 0) * count;
  }
  ballot_offset_ = offset;
  election_.end_ballot(voter, count, weight_id);
}

Election TableReading::finish() && {
  if (options_.totals && totals_met_ == 0) {
    throw InputError("--totals does not apply, as no row or column looks like totals");
  }
  if (!left_out_.empty()) {
    election_.add_fact("left out", column_list(left_out_));
  }
  if (!options_.where.empty()) {
    std::string conditions;
    for (const std::string& condition : options_.where) {
      append_listed(conditions, quote(condition));
    }
    election_.add_fact("rows kept", fmt::format("{} with {}", table_.row_count(), conditions));
  }
  if (totals_met_ > 0) {
    election_.add_fact("totals",
                       fmt::format("{} {}", totals_met_,
                                   options_.totals == Totals::drop ? "left out" : "read as data"));
  }
  values_->report();
  if (options_.weigh_by_total) {
    election_.add_fact("weighted by", "the sum of each agent's values");
    election_.set_budget(grand_total_);
  }
  return std::move(election_).build();
}

}  // namespace aliquot::detail
