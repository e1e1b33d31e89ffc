#include "aliquot/ballots/tables/layouts.hpp"
#include "aliquot/ballots/tables/scattered_ballots.hpp"

namespace aliquot::detail {
namespace {

/// Adds an agent for each column but that of the alternatives, and returns those columns.
std::vector<std::size_t> add_column_agents(TableReading& reading, ScatteredBallots& ballots,
                                           std::size_t alternative_column) {
  DelimitedTable& table = reading.table();
  std::vector<std::size_t> columns = reading.live_columns();
  std::erase(columns, alternative_column);
  const std::size_t sums =
      last_column_adds_up(table, columns) ? columns.back() : alternative_column;
  std::erase_if(columns, [&](std::size_t column) {
    return (column == sums || table.columns()[column].role == Role::total) &&
           reading.drops_totals(table.column_name(column) + " looks like totals");
  });
  for (const std::size_t column : columns) {
    const std::string& title = table.columns()[column].title;
    const Index fresh = ballots.agents().size();
    if (title.empty() || ballots.agent(title, table.frame().start) != fresh) {
      throw InputError(table.column_name(column) + " needs a title of its own, to name its agent");
    }
  }
  return columns;
}

}  // namespace

void read_transposed(TableReading& reading) {
  DelimitedTable& table = reading.table();
  const std::size_t names = *reading.named_column(
      "--alternative-column", reading.options().alternative_column.value_or("@1"));
  reading.describe_layout("transposed: a row for each alternative, a column for each agent");
  reading.election().add_fact("alternatives from", table.column_name(names));
  ScatteredBallots ballots(reading);
  const std::vector<std::size_t> columns =
      located([&] { return table.header_place(); },
              [&] { return add_column_agents(reading, ballots, names); });
  reading.expect_numbers_in(columns);
  const bool ends_with_sums = last_row_adds_up(table, columns);
  table.each_row([&] {
    const std::string id = composed(table.cell(names));
    if ((is_totals_label(id) || (ends_with_sums && table.is_last_row())) &&
        reading.drops_totals("the row looks like totals")) {
      return;
    }
    if (id.empty()) {
      throw InputError(table.column_name(names) + " is empty");
    }
    const Index alternative = reading.election().add_alternative(id);
    for (Index agent = 0; agent < columns.size() && columns[agent] < table.width(); ++agent) {
      ballots.add(agent, alternative, reading.value_id(columns[agent]));
    }
  });
  ballots.finish();
}

}  // namespace aliquot::detail
