#include "aliquot/ellipsoid/equations.hpp"

#include <algorithm>
#include <utility>

namespace aliquot::detail {

std::vector<Equation> forced_equations(const Ellipsoid& ellipsoid, const Integer& bound, bool guess,
                                       Meter& meter) {
  const EllipsoidData& data = ellipsoid.detail();
  const std::size_t n = ellipsoid.dimension();
  const Integer one = Integer(1) << data.precision;

  // The lattice vector of (a, b) is (axes^T a, a . centre - b, a). Its last part tells a, and is
  // too small beside the first to matter.
  IntegerMatrix basis(n + 1, std::vector<Integer>(2 * n + 1));
  for (std::size_t i = 0; i < n; ++i) {
    std::ranges::copy(data.axes[i], basis[i].begin());
    basis[i][n] = data.centre[i];
    basis[i][n + 1 + i] = 1;
  }
  basis[n][n] = one;
  reduce_lattice(basis, guess, meter);

  std::vector<Equation> equations;
  for (const std::vector<Integer>& vector : basis) {
    Equation equation;
    Integer squared_reach;
    Integer at_centre;
    for (std::size_t j = 0; j < n; ++j) {
      squared_reach += vector[j] * vector[j];
      at_centre += vector[n + 1 + j] * data.centre[j];
      equation.normal.emplace_back(vector[n + 1 + j]);
    }
    const Integer room = one - bound * abs(vector[n]);
    if (room.sign() > 0 && bound * bound * squared_reach < room * room) {
      equation.level = divide_exactly(at_centre - vector[n], one);
      equations.push_back(std::move(equation));
    }
  }
  return equations;
}

}  // namespace aliquot::detail
