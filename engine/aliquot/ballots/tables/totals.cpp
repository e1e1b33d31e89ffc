#include <algorithm>

#include "aliquot/ballots/tables/layouts.hpp"

namespace aliquot::detail {
namespace {

/// A cell that is no number counts as 0 here. Reading the ballots will report it.
Rational summand(NumberReader& numbers, std::string_view cell) {
  if (!inspect_number(cell)) {
    return mark_of(cell) >= Mark::yes ? 1 : 0;
  }
  try {
    return numbers.read(cell).amount;
  } catch (const Error&) {
    return 0;
  }
}

/// Small ballots add up by chance, as (1, 0), (0, 1) and (1, 1) do. So a sum counts as one only if
/// there are this many rows beside it, and some cell of it has two positive parts.
constexpr std::size_t fewest_rows_summed = 3;

}  // namespace

/// Values do not fall below 0, so this stops as soon as a sum is passed: as a rule, within a few
/// rows.
bool last_row_adds_up(DelimitedTable& table, const std::vector<std::size_t>& columns) {
  table.seek_last_row();
  if (table.row_count() <= fewest_rows_summed || columns.size() < 2 || !table.next()) {
    return false;
  }
  NumberReader numbers = table.number_reader(columns);
  std::vector<Rational> missing;
  missing.reserve(columns.size());
  for (const std::size_t column : columns) {
    missing.push_back(summand(numbers, table.value_cell(column)));
  }
  bool has_parts = false;
  for (table.rewind(); table.next() && !table.is_last_row();) {
    for (std::size_t k = 0; k < columns.size() && columns[k] < table.width(); ++k) {
      const Rational part = summand(numbers, table.value_cell(columns[k]));
      missing[k] -= part;
      if (missing[k].sign() < 0) {
        return false;
      }
      has_parts |= !part.is_zero() && !missing[k].is_zero();
    }
  }
  return has_parts && std::ranges::all_of(missing, &Rational::is_zero);
}

bool last_column_adds_up(DelimitedTable& table, const std::vector<std::size_t>& columns) {
  if (table.row_count() < fewest_rows_summed || columns.size() < 3) {
    return false;
  }
  NumberReader numbers = table.number_reader(columns);
  bool has_parts = false;
  for (table.rewind(); table.next();) {
    Rational missing = summand(numbers, table.value_cell(columns.back()));
    for (std::size_t k = 0; k + 1 < columns.size() && columns[k] < table.width(); ++k) {
      const Rational part = summand(numbers, table.value_cell(columns[k]));
      missing -= part;
      has_parts |= !part.is_zero() && !missing.is_zero();
    }
    if (!missing.is_zero()) {
      return false;
    }
  }
  return has_parts;
}

}  // namespace aliquot::detail
