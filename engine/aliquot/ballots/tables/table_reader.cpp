#include "aliquot/ballots/tables/table_reader.hpp"

#include <utility>

#include <fmt/format.h>

#include "aliquot/ballots/tables/layouts.hpp"

namespace aliquot::detail {
namespace {

/// How many columns there are of each kind that tells the layouts apart.
struct ColumnCensus {
  std::size_t agents = 0;
  std::size_t worded_alternatives = 0;
  std::size_t numbered_alternatives = 0;
  std::size_t other_ids = 0;
  std::size_t other_texts = 0;
  std::size_t titled_values = 0;
  std::size_t other_numbers = 0;
};

ColumnCensus census_of(const TableReading& reading) {
  const auto agent = reading.named_column("--agent-column", reading.options().agent_column);
  ColumnCensus census;
  for (const std::size_t position : reading.live_columns()) {
    const Column& column = reading.table().columns()[position];
    const Role role = position == agent ? Role::agent : column.role;
    if (role == Role::agent || role == Role::label) {
      ++census.agents;
    } else if (role == Role::alternative) {
      ++(column.is_text() ? census.worded_alternatives : census.numbered_alternatives);
    } else if (column.is_text()) {
      // A single word among the values is a fault in them.
      const bool names_things = column.texts > 1 || position == 0 || role == Role::value;
      census.other_texts += names_things && !is_aside(role) ? 1U : 0U;
    } else if (role == Role::other_id) {
      ++census.other_ids;
    } else if (role == Role::value || role == Role::rank) {
      ++census.titled_values;
    } else if (role != Role::trait && !column.title.empty()) {
      ++census.other_numbers;
    }
  }
  return census;
}

/// A long table has a column of agents and one of alternatives; a wide one has only the first.
Layout recognise_layout(const TableReading& reading) {
  if (reading.options().alternative_column || reading.options().value_column) {
    return Layout::long_form;
  }
  if (!reading.options().alternative_columns.empty()) {
    return Layout::wide;
  }
  const ColumnCensus census = census_of(reading);
  const std::size_t numbers = census.titled_values + census.other_numbers;
  const std::size_t namers = (census.agents > 0 ? 1 : 0) + census.other_texts;
  if (census.worded_alternatives > 0) {
    if (namers == 0 && census.titled_values == 0) {
      reading.fail_at_header(
          "the rows seem to be alternatives, not agents; give --layout transposed if each column "
          "is an agent, or else --layout wide");
    }
    return Layout::long_form;
  }
  if (census.numbered_alternatives > 0) {
    // Unless the rest fits too, "charity" may as well be the name of one alternative.
    return namers > 0 && (census.titled_values > 0 || numbers == 0) ? Layout::long_form
                                                                    : Layout::wide;
  }
  const bool has_one_titled_value = census.titled_values == 1 && census.other_numbers == 0;
  const bool has_two_ids = census.agents >= 2 || (census.agents == 1 && census.other_ids > 0);
  return (namers >= 2 && numbers <= 1) || (has_two_ids && has_one_titled_value) ? Layout::long_form
                                                                                : Layout::wide;
}

void refuse_options_of_other_layouts(Layout layout, const ReadOptions& options) {
  const auto check = [](std::string_view option, bool is_idle, std::string_view layouts) {
    if (is_idle) {
      throw InputError(fmt::format("{} applies only to a {} table", option, layouts));
    }
  };
  check("--first-column", options.first_column && layout != Layout::wide, "wide");
  check("--agent-column", options.agent_column && layout == Layout::transposed, "wide or long");
  check("--alternative-column", options.alternative_column && layout == Layout::wide,
        "long or transposed");
  check("--alternative-columns", !options.alternative_columns.empty() && layout != Layout::wide,
        "wide");
  check("--weight-column", options.weight_column && layout == Layout::transposed, "wide or long");
  check("--value-column", options.value_column && layout != Layout::long_form, "long");
}

}  // namespace

Election read_table(const Source& source, const ReadOptions& options) {
  TableReading reading(source, options);
  const std::vector<Column>& columns = reading.table().columns();
  if (columns.size() == 1 && (columns[0].is_text() || columns[0].filled() == 0)) {
    reading.fail_at_header(
        "this begins no table of ballots, and no Pabulib, PrefLib or JSON file; for a table with "
        "an unusual separator, give --delimiter");
  }
  if (reading.table().row_count() == 0 && options.totals != Totals::keep) {
    reading.fail_at_header("no ballots follow the header");
  }
  const Layout layout = options.layout ? *options.layout : recognise_layout(reading);
  refuse_options_of_other_layouts(layout, options);
  if (layout == Layout::wide) {
    read_wide(reading);
  } else if (layout == Layout::long_form) {
    read_long(reading);
  } else {
    read_transposed(reading);
  }
  return std::move(reading).finish();
}

}  // namespace aliquot::detail
