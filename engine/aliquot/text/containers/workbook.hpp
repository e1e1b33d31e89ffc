#pragma once

#include <optional>
#include <string>

#include "aliquot/text/containers/archive.hpp"

namespace aliquot::detail {

struct Sheet {
  std::string name;
  bool is_hidden = false;
  std::string csv{};  ///< With commas, and a line for each row from the first.
};

/// Whether the members of a zip archive make an xlsx or ods file.
bool is_workbook(const Members& members);

/// The sheet of this name, or else the only visible one that has cells. Throws InputError or
/// LimitError.
Sheet read_sheet(const Members& members, const std::optional<std::string>& name,
                 const Limits& limits);

}  // namespace aliquot::detail
