#pragma once

#include <optional>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/lp/sparse_vector.hpp"

namespace aliquot::detail {

/// The identity matrix with one column replaced: `pivot` on the diagonal, and `others` off it.
struct Eta {
  Index position;
  Rational pivot;
  SparseVector others{};
};

/// The product of the etas, first to last, is the matrix with each column k moved to positions[k].
struct Factors {
  std::vector<Eta> etas;
  std::vector<Index> positions;
};

/// The LU factors of a square matrix, by Gaussian elimination in Markowitz's order; nothing if it
/// is singular. In exact arithmetic any nonzero is a safe pivot, so the order serves sparsity
/// alone.
std::optional<Factors> factorize(std::vector<SparseVector> columns, Meter& meter);

}  // namespace aliquot::detail
