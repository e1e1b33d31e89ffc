#include "cli/command.hpp"

#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"

namespace aliquot::cli {

std::optional<std::uint64_t> Arguments::count(const std::string& name) const {
  return parsed(name, [](const std::string& text) {
    if (const std::optional<std::uint64_t> number = detail::parse_count(text)) {
      return *number;
    }
    throw InputError(detail::quote(text) + " is not a whole number from 0 to 2^64 - 1");
  });
}

std::optional<Rational> Arguments::positive(const std::string& name) const {
  return parsed(name, [](const std::string& text) {
    Rational number = parse_rational(text);
    if (number.sign() <= 0) {
      throw InputError(detail::quote(text) + " is not positive");
    }
    return number;
  });
}

}  // namespace aliquot::cli
