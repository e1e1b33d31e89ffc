#include "aliquot/ballots/tables/column_sample.hpp"

#include <algorithm>
#include <cmath>

#include "aliquot/base/dictionary.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/rough_number.hpp"

namespace aliquot::detail {
namespace {

/// Of a number in any form, with either mark. It is 0 where reading the ballots will fail.
double rough_number(NumberReader& reader, std::string_view cell, bool& has_unit) {
  const bool may_have_thousands = cell.size() > 4 && cell[cell.size() - 4] == '.';
  if (const auto number = may_have_thousands ? std::nullopt : parse_double(cell)) {
    return *number;
  }
  try {
    const auto [amount, unit] = reader.read(cell);
    has_unit = !unit.empty();
    const std::optional<double> above = parse_double(amount.numerator().to_string());
    const std::optional<double> below = parse_double(amount.denominator().to_string());
    return above && below ? *above / *below : 0;
  } catch (const Error&) {
    return 0;
  }
}

void sample_cell(ColumnSample& sample, std::string_view cell, NumberReader& reader) {
  const bool is_number = inspect_number(cell).has_value();
  bool has_unit = false;
  const double number = is_number                    ? rough_number(reader, cell, has_unit)
                        : mark_of(cell) >= Mark::yes ? 1
                                                     : 0;
  ++sample.filled;
  sample.longest = std::max(sample.longest, cell.size());
  sample.dates += !is_number && has_date(cell) ? 1U : 0U;
  sample.numbers.back() = number;
  if (number > 0) {
    sample.positive.push_back(number);
    sample.fractions += number != std::floor(number) ? 1U : 0U;
    sample.ones += number == 1 ? 1U : 0U;
    sample.marks += is_number ? 0U : 1U;
    sample.units += has_unit ? 1U : 0U;
  }
}

}  // namespace

double ColumnSample::quantile(double part) const {
  const auto last = static_cast<double>(positive.size()) - 1;
  return positive.empty() ? 0 : positive[static_cast<std::size_t>(std::ceil(part * last))];
}

bool ColumnSample::holds_dates() const {
  const double least = quantile(0);
  const double most = quantile(1);
  const auto lies_in = [&](double from, double to) { return least >= from && most <= to; };
  const bool is_in_an_era = lies_in(1900, 2100) || lies_in(36'000, 51'000) ||
                            lies_in(1.9e7, 2.1e7) || lies_in(8e8, 2.2e9) || lies_in(8e11, 2.2e12);
  return 2 * dates > filled || (is_in_an_era && is_all_positive() && units == 0 && distinct > 2 &&
                                most < 1.1 * least && (fractions == 0 || least > 2100));
}

bool ColumnSample::holds_codes() const {
  return filled == rows() && distinct > 1 && fractions + marks + units == 0 && quantile(1) > 1 &&
         std::ranges::min(numbers) >= 0 && !holds_dates();
}

bool ColumnSample::could_be_weights() const {
  return 4 * positive.size() > 3 * rows() && filled == rows() && quantile(0) < quantile(1) &&
         !holds_dates();
}

std::vector<ColumnSample> sample_columns(DelimitedTable& table,
                                         const std::vector<std::size_t>& columns) {
  constexpr std::size_t cells = 2048;
  constexpr std::size_t fewest_rows = 32;
  std::vector<ColumnSample> samples;
  samples.reserve(columns.size());
  for (const std::size_t column : columns) {
    samples.push_back({column});
  }
  if (columns.empty()) {
    return samples;
  }
  NumberReader reader = table.number_reader(columns);
  Dictionary texts;
  table.each_sampled_row(std::max(fewest_rows, cells / columns.size()), [&] {
    for (ColumnSample& sample : samples) {
      const std::string_view cell = table.value_cell(sample.column);
      sample.numbers.push_back(0);
      sample.texts.push_back(cell.empty() ? no_index : texts.add(cell).first);
      if (!cell.empty()) {
        sample_cell(sample, cell, reader);
      }
    }
  });
  for (ColumnSample& sample : samples) {
    std::ranges::sort(sample.positive);
    std::vector<Index> sorted = sample.texts;
    std::erase(sorted, no_index);
    std::ranges::sort(sorted);
    sample.distinct =
        static_cast<std::size_t>(std::unique(sorted.begin(), sorted.end()) - sorted.begin());
  }
  return samples;
}

}  // namespace aliquot::detail
