#pragma once

#include <optional>
#include <string>

#include "aliquot/base/strings.hpp"
#include "aliquot/text/row_scanner.hpp"

namespace aliquot::detail {

enum class PabulibSection { meta, projects, votes };

/// The section that the row begins, if it is the name of one.
inline std::optional<PabulibSection> section_begun_by(const RowScanner& row) {
  if (row.width() != 1 || row.field(0).size() > 8) [[likely]] {
    return std::nullopt;
  }
  const std::string name = lowercase(row.field(0));
  return name == "meta"       ? std::optional(PabulibSection::meta)
         : name == "projects" ? std::optional(PabulibSection::projects)
         : name == "votes"    ? std::optional(PabulibSection::votes)
                              : std::nullopt;
}

}  // namespace aliquot::detail
