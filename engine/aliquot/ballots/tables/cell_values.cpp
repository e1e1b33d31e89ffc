#include "aliquot/ballots/tables/cell_values.hpp"

#include <fmt/format.h>

#include "aliquot/ballots/tables/vocabulary.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/shell_word.hpp"

namespace aliquot::detail {
namespace {

void keep_first(std::string& first, std::string_view cell) {
  if (first.empty()) {
    first = cell;
  }
}

}  // namespace

Index CellValues::learn(std::string_view cell) {
  const Mark mark = is_digit(cell.front()) ? Mark::none : mark_of(cell);
  if (mark == Mark::none) {
    return learn_number(cell);
  }
  if (mark == Mark::missing) {
    keep_first(missing_, cell);
  }
  if (mark == Mark::missing || mark == Mark::no) {
    return GameBuilder::zero;
  }
  keep_first(yes_, cell);
  if (mark != Mark::yes) {
    keep_first(mark == Mark::cross ? cross_ : tick_, cell);
  }
  if (!cross_.empty() && !tick_.empty()) {
    throw InputError(
        fmt::format("beside {}, {} may mean yes or no; replace it by one of these words",
                    quote(tick_), quote(cross_)));
  }
  return GameBuilder::one;
}

Index CellValues::learn_number(std::string_view cell) {
  if (!is_digit(cell.front()) && !inspect_number(cell)) {
    throw InputError(
        fmt::format("{} is not a number; say what it means, as with --cell-value {}", quote(cell),
                    cell.size() <= 48 ? pasteable(std::string(cell) + "=0") : "WORD=0"));
  }
  const auto [amount, unit] = numbers_.read(cell);
  if (amount.sign() < 0) {
    if (!negatives_are_zero_) {
      throw InputError(fmt::format(
          "the value {} is negative; values must be 0 or more, or give --negatives zero",
          quote(cell)));
    }
    keep_first(negative_, cell);
    return GameBuilder::zero;
  }
  if (amount.sign() > 0) {
    if (!unit.empty()) {
      require_same_unit(unit_, unit);
    } else if (amount.numerator() < amount.denominator()) {
      keep_first(bare_fraction_, cell);
    }
    if (amount.numerator() > amount.denominator()) {
      keep_first(beyond_one_, cell);
    }
  }
  if (unit_ == "%" && !bare_fraction_.empty()) {
    throw InputError(fmt::format(
        "beside percentages, {} may be one too or a part of 1; write % after all values or none",
        quote(bare_fraction_)));
  }
  return election_.game().value_id(amount);
}

Rational CellValues::number(std::string_view cell) {
  if (cell.empty()) {
    throw InputError("the cell is empty");
  }
  return numbers_.read(cell).amount;
}

void CellValues::report() {
  std::vector<std::string>& warnings = election_.background().warnings;
  election_.add_fact("decimal mark", numbers_.finding());
  if (!unit_.empty()) {
    election_.add_fact("unit", unit_ + "; the numbers are kept as written");
  }
  if (is_currency(unit_)) {
    election_.background().currency = unit_;
  }
  if (!yes_.empty()) {
    election_.add_fact("marks", fmt::format("{} and the like count as 1", quote(yes_)));
  }
  if (!yes_.empty() && !beyond_one_.empty()) {
    warnings.push_back(fmt::format("marks such as {} count as 1, beside numbers such as {}",
                                   quote(yes_), quote(beyond_one_)));
  }
  if (negatives_are_zero_) {
    election_.add_fact("negative values",
                       negative_.empty() ? "none" : quote(negative_) + " and the like count as 0");
  }
  if (!missing_.empty()) {
    warnings.push_back(fmt::format("cells such as {} count as 0", quote(missing_)));
  }
  if (!numbers_.assumed().empty()) {
    warnings.push_back(numbers_.assumption_warning());
  }
}

}  // namespace aliquot::detail
