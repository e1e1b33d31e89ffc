#pragma once

#include <cstddef>
#include <optional>
#include <string>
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

/// The live columns whose title is `glob` or matches it.
std::vector<std::size_t> columns_matching(const TableReading& reading, const std::string& glob);

struct LongColumns {
  std::size_t agent;
  std::size_t alternative;
  std::optional<std::size_t> value;  ///< Without it, each row is an approval.
  std::optional<std::size_t> weight;
  std::vector<std::size_t> left_out;
};

LongColumns find_long_columns(TableReading& reading);

/// Warns of each column whose cells or title do not fit the role that it was given, with the option
/// that settles it. A role that an option gave is never in doubt.
void raise_doubts(TableReading& reading, const WideColumns& columns);
void raise_doubts(TableReading& reading, const LongColumns& columns);

/// Totals that no label gives away: whether the last row is the sum of those above it in each of
/// `columns`, or the last of `columns` the sum of the others in each row.
bool last_row_adds_up(DelimitedTable& table, const std::vector<std::size_t>& columns);
bool last_column_adds_up(DelimitedTable& table, const std::vector<std::size_t>& columns);

}  // namespace aliquot::detail
