#include "aliquot/ballots/tables/column.hpp"

#include <bit>
#include <cstring>

#include "aliquot/base/strings.hpp"

namespace aliquot::detail {

namespace {

/// Whether it is one to eight digits. It tests them at once, so eight bytes must be readable.
bool is_short_count(std::string_view cell) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  if (cell.size() > sizeof ones || std::endian::native != std::endian::little) {
    return false;
  }
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, cell.data(), sizeof bytes);
  const std::uint64_t digits = (bytes ^ (ones * '0')) << (8 * (sizeof ones - cell.size()));
  return ((digits | (digits + ones * (0x80 - 10))) & (ones * 0x80)) == 0;
}

}  // namespace

void Column::survey(std::string_view cell, std::size_t row) {
  if (rising != row && is_short_count(cell)) {  // The commonest case, where no value matters.
    ++numbers;
    whole += whole == row ? 1U : 0U;
    return;
  }
  const std::optional<std::uint64_t> number =
      whole == row ? parse_count(cell.substr(0, cell.size() - (cell.ends_with(".0") ? 2 : 0)))
                   : std::nullopt;
  if (number) {
    ++whole;
    rising += rising == row && (row == 0 || *number > last) ? 1U : 0U;
    counting += counting == row && rising > row && (row == 0 || *number == last + 1) ? 1U : 0U;
    first = row == 0 ? *number : first;
    last = *number;
  }
  if (const auto shown = inspect_number(cell)) {
    ++numbers;
    evidence.add(*shown);
  } else if (const Mark mark = mark_of(cell); mark != Mark::missing) {
    ++(mark == Mark::none ? texts : marks);
  }
}

void Column::extend(std::size_t rows, const Column& stretch) {
  numbers += stretch.numbers;
  marks += stretch.marks;
  texts += stretch.texts;
  evidence.add(stretch.evidence);
  if (whole != rows || stretch.whole == 0) {
    return;
  }
  whole += stretch.whole;
  if (rising == rows && (rows == 0 || stretch.first > last)) {
    rising += stretch.rising;
  }
  if (counting == rows && rising > rows &&
      (rows == 0 ? stretch.first <= 1 : stretch.first == last + 1)) {
    counting += stretch.counting;
  }
  first = rows == 0 ? stretch.first : first;
  last = stretch.last;
}

}  // namespace aliquot::detail
