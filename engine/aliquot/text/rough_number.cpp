#include "aliquot/text/rough_number.hpp"

#include <clocale>
#include <cmath>
#include <cstdlib>
#include <string>

namespace aliquot::detail {

// libc++ 19 has no std::from_chars for floating point.
std::optional<double> parse_double(std::string_view text) {
  static auto* const plain = newlocale(LC_NUMERIC_MASK, "C", nullptr);
  if (text.empty() || text.find_first_not_of("0123456789.eE+-") != std::string_view::npos) {
    return std::nullopt;
  }
  const std::string terminated(text);
  char* end = nullptr;
  const double number = strtod_l(terminated.c_str(), &end, plain);
  return *end == '\0' && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

}  // namespace aliquot::detail
