#include "aliquot/market/numerics.hpp"

// Block sizes, and with them the order of sums, must not follow the processor's caches.
#define EIGEN_NO_CPUID
#include <Eigen/Cholesky>
#include <Eigen/Core>

namespace aliquot::detail {

bool solve_positive_definite(std::span<double> matrix, std::span<double> right_side) {
  const Eigen::Index size = std::ssize(right_side);
  Eigen::Map<Eigen::MatrixXd> lower(matrix.data(), size, size);
  const Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>> factors(lower);
  Eigen::Map<Eigen::VectorXd> solution(right_side.data(), size);
  factors.solveInPlace(solution);
  return factors.info() == Eigen::Success;
}

}  // namespace aliquot::detail
