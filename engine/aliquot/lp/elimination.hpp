#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/lp/sparse_vector.hpp"

namespace aliquot::detail {

/// The identity matrix with one column replaced: a pivot on the diagonal, and `others` off it.
template <typename Number>
struct Eta {
  Index position;
  Number reciprocal;  ///< Of the pivot.
  Sparse<Number> others{};
};

/// L U is the matrix with each column k moved to positions[k]. A column that depends on the others
/// has no_index there, and a unit vector stands at each position that is left over.
template <typename Number>
struct Factors {
  std::vector<Eta<Number>> lower;  ///< Their product is L. Their pivots are 1.
  std::vector<Eta<Number>> upper;  ///< Each column of U, in the order that makes it triangular.
  std::vector<Index> positions;

  bool is_singular() const { return std::ranges::count(positions, no_index) != 0; }

  /// Etas whose product, first to last, is L U. It takes `lower` and `upper`.
  std::vector<Eta<Number>> take_etas() {
    std::erase_if(upper, [](const Eta<Number>& eta) {
      return eta.others.empty() && eta.reciprocal == Number(1);
    });
    std::move(upper.rbegin(), upper.rend(), std::back_inserter(lower));
    return std::move(lower);
  }
};

/// The LU factors of a square matrix, by Gaussian elimination in Markowitz's order, for Rational,
/// Residue and double. In exact arithmetic any nonzero is a safe pivot, so the order serves
/// sparsity alone. Floating point also avoids small pivots, and drops what is probably rounding
/// error.
template <typename Number>
Factors<Number> factorize(std::vector<Sparse<Number>> columns);

/// Replaces v by B⁻¹v, where B is the product of these exact etas.
template <typename Number>
void solve_forward(const std::vector<Eta<Number>>& etas, std::vector<Number>& v) {
  for (const Eta<Number>& eta : etas) {
    Number& solved = v[eta.position];
    if (!solved.is_zero()) {
      solved = solved * eta.reciprocal;
      for (const auto& [position, value] : eta.others) {
        subtract_product(v[position], value, solved);
      }
    }
  }
}

/// Replaces v by vB⁻¹.
template <typename Number>
void solve_backward(const std::vector<Eta<Number>>& etas, std::vector<Number>& v) {
  for (std::size_t k = etas.size(); k-- > 0;) {
    const Eta<Number>& eta = etas[k];
    Number& solved = v[eta.position];
    for (const auto& [position, value] : eta.others) {
      subtract_product(solved, value, v[position]);
    }
    if (!solved.is_zero()) {
      solved = solved * eta.reciprocal;
    }
  }
}

}  // namespace aliquot::detail
