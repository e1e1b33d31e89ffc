#include "aliquot/market/numerics.hpp"

#include <bit>
#include <cstdint>
#include <numbers>

#include <Eigen/Cholesky>
#include <Eigen/Core>

namespace aliquot::detail {

// The build stays portable: the loader picks the widest version that the processor can run.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
__attribute__((target_clones("arch=x86-64-v3", "default")))
#endif
void exponentiate(std::span<double> numbers) {
  // Adding this rounds to an integer k, and leaves the biased exponent of 2^k in the low bits.
  constexpr double rounder = 0x1.8p52 + 1023;
  for (double& number : numbers) {
    const double shifted = number * std::numbers::log2e + rounder;
    const double rest = number - (shifted - rounder) * std::numbers::ln2;
    double series = 1.0 / 5040;
    for (const double term : {1.0 / 720, 1.0 / 120, 1.0 / 24, 1.0 / 6, 0.5, 1.0, 1.0}) {
      series = series * rest + term;
    }
    number = series * std::bit_cast<double>(std::bit_cast<std::uint64_t>(shifted) << 52U);
  }
}

bool solve_positive_definite(std::span<double> matrix, std::span<double> right_side) {
  const Eigen::Index size = std::ssize(right_side);
  Eigen::Map<Eigen::MatrixXd> lower(matrix.data(), size, size);
  const Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>> factors(lower);
  Eigen::Map<Eigen::VectorXd> solution(right_side.data(), size);
  factors.solveInPlace(solution);
  return factors.info() == Eigen::Success;
}

}  // namespace aliquot::detail
