#include "aliquot/base/names.hpp"

#include <string>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {

std::size_t position_of_name(std::string_view kind, std::span<const std::string_view> names,
                             std::string_view name) {
  std::string known;
  for (std::size_t position = 0; position < names.size(); ++position) {
    if (names[position] == name) {
      return position;
    }
    append_listed(known, names[position]);
  }
  throw InputError(fmt::format("unknown {} {}; choose from {}", kind, quote(name), known));
}

}  // namespace aliquot::detail
