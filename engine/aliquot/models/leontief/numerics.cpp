#include "aliquot/models/leontief/numerics.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Core>

namespace aliquot::detail {

void exponentiate(std::span<double> numbers) {
  Eigen::Map<Eigen::ArrayXd> array(numbers.data(), std::ssize(numbers));
  array = array.exp();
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
