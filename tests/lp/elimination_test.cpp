#include "aliquot/lp/elimination.hpp"

#include "lp/programs.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// By expansion along the last column.
Rational determinant_of(Matrix columns) {
  if (columns.empty()) {
    return 1;
  }
  const std::vector<Rational> last = columns.back();
  columns.pop_back();
  Rational sum;
  for (std::ptrdiff_t row = 0; row < std::ssize(last); ++row) {
    Matrix minor = columns;
    for (std::vector<Rational>& column : minor) {
      column.erase(column.begin() + row);
    }
    sum = last[static_cast<std::size_t>(row)] * determinant_of(minor) - sum;
  }
  return sum;
}

std::vector<Rational> column_of_product(const std::vector<detail::Eta<Rational>>& etas, Index size,
                                        Index position) {
  std::vector<Rational> column(size);
  column[position] = 1;
  for (std::size_t k = etas.size(); k-- > 0;) {
    const detail::Eta<Rational>& eta = etas[k];
    for (const auto& [row, value] : eta.others) {
      column[row] += value * column[eta.position];
    }
    column[eta.position] /= eta.reciprocal;
  }
  return column;
}

}  // namespace

TEST_CASE("factors multiply back to the matrix, and lack a column only if its determinant is 0") {
  Random random(3);
  for (Index round = 0; round < 600; ++round) {
    CAPTURE(round);
    const Index size = round % 6;
    Matrix matrix(size, std::vector<Rational>(size));
    std::vector<detail::SparseVector> columns(size);
    for (Index k = 0; k < size * size; ++k) {
      if (const int value = random.between(-1, 2) * random.between(0, 3); value != 0) {
        matrix[k / size][k % size] = value;
        columns[k / size].push_back({k % size, value});
      }
    }
    detail::Factors<Rational> factors = detail::factorize(columns);
    CHECK(factors.is_singular() == determinant_of(matrix).is_zero());
    const std::vector<detail::Eta<Rational>> etas = factors.take_etas();
    for (Index k = 0; k < size; ++k) {
      if (factors.positions[k] != detail::no_index) {
        CHECK(column_of_product(etas, size, factors.positions[k]) == matrix[k]);
      }
    }
  }
}
