#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "aliquot/ballots/tables/cell_number.hpp"
#include "aliquot/ballots/tables/vocabulary.hpp"

namespace aliquot::detail {

/// A column's title, and what its cells are like. Rows labelled as totals are not counted.
struct Column {
  std::string title{};
  Role role = Role::unknown;
  std::size_t numbers = 0;
  std::size_t marks = 0;  ///< Yes or no, in some form.
  std::size_t texts = 0;
  MarkEvidence evidence{};

  /// How many cells from the top are whole numbers: any; rising; counting up from 0 or 1.
  std::size_t whole = 0;
  std::size_t rising = 0;
  std::size_t counting = 0;

  /// The first and the last of those whole numbers, while they rise.
  std::uint64_t first = 0;
  std::uint64_t last = 0;

  std::size_t filled() const { return numbers + marks + texts; }
  bool is_text() const { return texts > numbers + marks; }

  /// For a stretch of rows, in which `row` counts from 0, and counting may begin at any number.
  /// The cell is not empty, and padding follows it.
  void survey(std::string_view cell, std::size_t row);

  /// Adds the stretch that follows the first `rows` rows.
  void extend(std::size_t rows, const Column& stretch);
};

}  // namespace aliquot::detail
