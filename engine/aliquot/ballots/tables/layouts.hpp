#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "aliquot/ballots/tables/table_reading.hpp"

namespace aliquot::detail {

/// Each reads all the ballots of a table in one Layout.
void read_wide(TableReading& reading);
void read_long(TableReading& reading);
void read_transposed(TableReading& reading);

/// What the columns of a wide table hold.
struct WideColumns {
  std::optional<std::size_t> agent;
  std::optional<std::size_t> weight;
  std::optional<std::size_t> count;
  std::vector<std::size_t> alternatives;  ///< In rising order.
  bool could_be_long = false;  ///< Were agents to repeat, it would be the likelier layout.
};

WideColumns find_wide_columns(TableReading& reading);

struct LongColumns {
  std::size_t agent;
  std::size_t alternative;
  std::optional<std::size_t> value;  ///< Without it, each row is an approval.
  std::optional<std::size_t> weight;
};

LongColumns find_long_columns(TableReading& reading);

/// Totals that no label gives away: whether the last row is the sum of those above it in each of
/// `columns`, or the last of `columns` the sum of the others in each row.
bool last_row_adds_up(DelimitedTable& table, const std::vector<std::size_t>& columns);
bool last_column_adds_up(DelimitedTable& table, const std::vector<std::size_t>& columns);

}  // namespace aliquot::detail
