#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/ballots/election_builder.hpp"
#include "aliquot/ballots/tables/cell_values.hpp"
#include "aliquot/ballots/tables/delimited_table.hpp"

namespace aliquot::detail {

/// What the readers of all layouts share: the table, the election that it becomes, and the options
/// that mean the same for each.
class TableReading {
 public:
  TableReading(const Source& source, const ReadOptions& options);

  const ReadOptions& options() const { return options_; }
  DelimitedTable& table() { return table_; }
  const DelimitedTable& table() const { return table_; }
  ElectionBuilder& election() { return election_; }

  /// The columns that are not blank, and not spoken for by --ignore-column, --weight-column or
  /// --where.
  const std::vector<std::size_t>& live_columns() const { return live_; }

  std::optional<std::size_t> named_weight() const { return named_weight_; }

  /// The column that an option names, if it was given.
  std::optional<std::size_t> named_column(std::string_view option,
                                          const std::optional<std::string>& name) const;

  /// Throws InputError at the header's line.
  [[noreturn]] void fail_at_header(const std::string& cause) const;
  void warn(std::string message);

  /// Records the layout and the frame. Call it before other facts are added.
  void describe_layout(std::string_view layout);

  /// Records that a column has no part in the game.
  void leave_out(std::size_t column);

  /// Whether to leave out a row or column that looks like totals, for the reason `why`. Throws
  /// InputError unless --totals tells.
  bool drops_totals(std::string_view why);

  /// `column "a", column "b"`, and of many columns just the first few.
  std::string column_list(const std::vector<std::size_t>& columns) const;

  /// Names the columns that hold numbers, before any is read, and records that of the weights.
  void expect_numbers_in(std::vector<std::size_t> columns, std::optional<std::size_t> weight = {});

  /// Whether the row has 0 under --weight-column. Its agent then abstains.
  bool is_weightless() {
    return named_weight_ && !table_.cell(*named_weight_).empty() &&
           number(*named_weight_).is_zero();
  }

  /// Of a cell in the current row. An Error names the column.
  Index value_id(std::size_t column);
  Rational number(std::size_t column);
  Index weight_id(std::size_t column);

  std::optional<Index> known_value_id(const TextKey& cell) const {
    return values_->known_value_id(cell);
  }

  void add_value(Index alternative, Index value_id);

  /// With --weights total, the ballot's sum takes the place of the weight. `offset` is that of the
  /// row at which to warn.
  void end_ballot(std::string_view voter, std::size_t offset, std::int64_t count, Index weight_id);

  Election finish() &&;

 private:
  const ReadOptions& options_;
  DelimitedTable table_;
  std::size_t ballot_offset_ = 0;
  ElectionBuilder election_;
  std::vector<std::size_t> live_;
  std::optional<CellValues> values_;
  std::optional<std::size_t> named_weight_;
  std::vector<std::size_t> left_out_;
  std::uint64_t totals_met_ = 0;
  Rational ballot_total_;
  Rational grand_total_;
};

}  // namespace aliquot::detail
