// Division by way of multiplication. Boost's own makes a pass over the whole dividend for each word
// of the quotient.
#include "checker/reading/leading_bits.hpp"
#include "checker/reading/number.hpp"

namespace checker {

// First finds a part of the quotient that is not too large, and then divides what that leaves. So
// dividend = quotient × divisor + remainder holds however the part was found. Each call has a much
// shorter quotient than its caller, or else a divisor cut down to the length of the quotient.
Division long_division(const Integer& dividend, const Integer& divisor) {
  constexpr std::size_t word = 64;
  const std::size_t length = bit_length(divisor);
  Division result;
  if (length <= word || bit_length(dividend) <= length + 8 * word) {
    divide_qr(dividend, divisor, result.quotient, result.remainder);
    return result;
  }
  const std::size_t excess = bit_length(dividend) - length;
  Integer part;
  Integer rest;
  if (length > excess + 2 * word) {  // The leading bits give nearly all of the quotient.
    const std::size_t dropped = length - excess - word;
    part = long_division(dividend >> dropped, (divisor >> dropped) + 1).quotient;
    rest = dividend - part * divisor;
  } else {  // The upper half of the quotient.
    const std::size_t half = excess / 2;
    const Integer head = dividend >> half;
    const Division upper = long_division(head, divisor);
    part = upper.quotient << half;
    rest = dividend - ((head - upper.remainder) << half);
  }
  result = long_division(rest, divisor);
  result.quotient += part;
  return result;
}

}  // namespace checker
