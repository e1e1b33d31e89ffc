#pragma once

#include <string_view>

namespace aliquot::detail {

inline constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

bool is_utf8(std::string_view bytes);

}  // namespace aliquot::detail
