#include "aliquot/text/header.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {

Header::Header(const RowScanner& row) {
  for (std::size_t column = 0; column < row.width(); ++column) {
    names_.push_back(normalised(row.field(column)));
  }
}

std::string Header::normalised(std::string_view name) {
  std::string normal = lowercase(name);
  std::ranges::replace_if(
      normal, [](char c) { return c == ' ' || c == '-'; }, '_');
  return normal;
}

std::optional<std::size_t> Header::find(std::string_view name) const {
  const std::string wanted = normalised(name);
  const auto found = std::ranges::find(names_, wanted);
  if (found == names_.end()) {
    return std::nullopt;
  }
  if (std::find(found + 1, names_.end(), wanted) != names_.end()) {
    throw InputError(fmt::format("two columns are named {}", quote(name)));
  }
  return static_cast<std::size_t>(found - names_.begin());
}

std::size_t Header::require(std::string_view name) const {
  if (const auto column = find(name)) {
    return *column;
  }
  throw InputError(fmt::format("the header has no column {}", quote(name)));
}

}  // namespace aliquot::detail
