#pragma once

// A table's alternatives are alike, in any language. These find the columns that are not.

#include <cstddef>
#include <string_view>
#include <vector>

#include "aliquot/ballots/tables/column_sample.hpp"

namespace aliquot::detail {

/// Those of `columns` whose titles follow one pattern, as "Q1_1" and "Q1_2" do. Empty if no pattern
/// is more than chance.
std::vector<std::size_t> patterned_columns(const DelimitedTable& table,
                                           const std::vector<std::size_t>& columns);

struct OddColumn {
  std::size_t column;
  std::string_view reason;  ///< Such as "holds dates".
};

/// Those whose cells set them apart from the others, in the order of the table.
std::vector<OddColumn> odd_columns(const std::vector<ColumnSample>& samples);

/// Whether no two rows agree in both columns, though chance would have some do so or the first is
/// sorted into many runs: as with the agents and alternatives of a long table.
bool make_a_key(const ColumnSample& first, const ColumnSample& second);

}  // namespace aliquot::detail
