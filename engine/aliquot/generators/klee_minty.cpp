#include "aliquot/generators/klee_minty.hpp"

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/exact/integer.hpp"
#include "aliquot/text/text_buffer.hpp"

namespace aliquot::detail {

void write_klee_minty(std::ostream& stream, std::uint64_t dimension) {
  if (dimension == 0 || dimension > 1000) {
    throw InputError("a Klee-Minty cube has from 1 to 1000 dimensions");
  }
  const auto power_of_two = [](std::uint64_t exponent) {
    return (Integer(1) << exponent).to_string();
  };
  TextBuffer out(stream);
  out << "NAME KLEE-MINTY\nROWS\n N COST\n";
  for (std::uint64_t row = 1; row <= dimension; ++row) {
    out << fmt::format(" L R{}\n", row);
  }
  out << "COLUMNS\n";
  for (std::uint64_t column = 1; column <= dimension; ++column) {
    out << fmt::format(" X{0} COST -{1} R{0} 1\n", column, power_of_two(dimension - column));
    for (std::uint64_t row = column + 1; row <= dimension; ++row) {
      out << fmt::format(" X{} R{} {}\n", column, row, power_of_two(row - column + 1));
    }
  }
  out << "RHS\n";
  for (std::uint64_t row = 1; row <= dimension; ++row) {
    out << fmt::format(" RHS R{} {}\n", row, pow(Integer(5), row).to_string());
  }
  out << "ENDATA\n";
  out.flush();
}

}  // namespace aliquot::detail
