// The greatest common divisor, by Lehmer's method. Boost.Rational takes one after each operation,
// and that of Boost 1.74 makes a pass over both numbers for each of their bits.
#include <numeric>
#include <utility>

#include "checker/reading/leading_bits.hpp"
#include "checker/reading/number.hpp"

namespace checker {
namespace {

/// Takes (u, v) to (a u + b v, c u + d v). Its determinant is 1 or −1, so it keeps their gcd.
struct Steps {
  std::int64_t a = 1, b = 0, c = 0, d = 1;
};

/// The steps of Euclid's algorithm that are the same for all ratios from u / (v + 1) to
/// (u + 1) / v. No number here passes u + 1 in absolute value.
Steps certain_steps(std::int64_t u, std::int64_t v) {
  Steps steps;
  auto& [a, b, c, d] = steps;
  while (v + c > 0 && v + d > 0) {
    const std::int64_t quotient = (u + a) / (v + c);
    if (quotient != (u + b) / (v + d)) break;
    a = std::exchange(c, a - quotient * c);
    b = std::exchange(d, b - quotient * d);
    u = std::exchange(v, u - quotient * v);
  }
  return steps;
}

/// Euclid's algorithm, for u ≥ v ≥ 0. Each round takes the steps that the leading bits decide, or
/// else one by division, so v falls.
Integer euclid(Integer u, Integer v) {
  constexpr std::size_t kept = 62;
  Integer first;
  Integer second;
  while (!v.is_zero()) {
    if (bit_length(u) <= kept) return std::gcd(leading_bits(u, 0), leading_bits(v, 0));
    const std::size_t dropped = bit_length(u) - kept;
    const auto [a, b, c, d] = certain_steps(static_cast<std::int64_t>(leading_bits(u, dropped)),
                                            static_cast<std::int64_t>(leading_bits(v, dropped)));
    if (b == 0) {
      u = long_division(u, v).remainder;
      u.swap(v);
    } else {
      first = v * b;
      second = u * c;
      (u *= a) += first;
      (v *= d) += second;
    }
  }
  return u;
}

}  // namespace
}  // namespace checker

void boost::multiprecision::backends::eval_gcd(cpp_int_backend<>& result,
                                               const cpp_int_backend<>& a,
                                               const cpp_int_backend<>& b) {
  checker::Integer u = abs(checker::Integer(a));
  checker::Integer v = abs(checker::Integer(b));
  if (u < v) u.swap(v);
  result = std::move(checker::euclid(std::move(u), std::move(v)).backend());
}
