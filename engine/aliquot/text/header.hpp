#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/text/row_scanner.hpp"

namespace aliquot::detail {

/// The names of a table's columns. Letter case does not matter, and a space or a hyphen stands for
/// an underscore.
class Header {
 public:
  /// From the scanner's current row.
  explicit Header(const RowScanner& row);

  static std::string normalised(std::string_view name);

  std::size_t size() const { return names_.size(); }

  /// Both throw InputError if two columns have the name.
  std::optional<std::size_t> find(std::string_view name) const;
  std::size_t require(std::string_view name) const;

 private:
  std::vector<std::string> names_;
};

}  // namespace aliquot::detail
