#pragma once

// The layout of one line of MPS data, in either form.

#include <optional>
#include <string_view>
#include <vector>

namespace aliquot::detail {

enum class MpsSection { rows, columns, rhs, ranges, bounds };

/// The six fields of the fixed form. One that is absent is empty.
struct MpsFields {
  std::string_view type;
  std::string_view owner;  ///< A row in ROWS, a column in COLUMNS, and otherwise a set.
  std::string_view name;
  std::string_view number;
  std::string_view second_name;
  std::string_view second_number;
};

/// The runs of characters between spaces and tabs.
std::vector<std::string_view> mps_words(std::string_view line);

/// By position. Nothing if there is text outside the fields, or the section needs other fields.
std::optional<MpsFields> fixed_mps_fields(std::string_view line, MpsSection section);

/// By words; their number tells whether a set is named. Throws InputError if it fits no layout.
MpsFields free_mps_fields(std::string_view line, MpsSection section);

}  // namespace aliquot::detail
