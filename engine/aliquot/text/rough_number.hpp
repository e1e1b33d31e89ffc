#pragma once

#include <optional>
#include <string_view>

namespace aliquot::detail {

/// The double nearest to a text such as "-1.5e3", if it is just that and the double is finite.
std::optional<double> parse_double(std::string_view text);

}  // namespace aliquot::detail
