#include "aliquot/exact/lattice.hpp"

#include <numeric>

#include <doctest/doctest.h>

#include "support/games.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// Gram-Schmidt in fractions. Returns the Gram determinant, and says whether the basis is reduced.
Rational gram_determinant(const detail::IntegerMatrix& rows, bool& is_reduced) {
  using statements::inner_product;
  Matrix orthogonal;
  std::vector<Rational> lengths;
  Rational determinant = 1;
  is_reduced = true;
  for (const std::vector<Integer>& row : rows) {
    std::vector<Rational> rest(row.begin(), row.end());
    Rational overlap;
    for (std::size_t j = 0; j < orthogonal.size(); ++j) {
      overlap = inner_product(rest, orthogonal[j]) / lengths[j];
      is_reduced = is_reduced && 2 * abs(overlap) <= 1;
      for (std::size_t column = 0; column < rest.size(); ++column) {
        rest[column] -= overlap * orthogonal[j][column];
      }
    }
    const Rational length = inner_product(rest, rest);
    is_reduced = is_reduced &&
                 (lengths.empty() || length >= (q("3/4") - overlap * overlap) * lengths.back());
    determinant *= length;
    lengths.push_back(length);
    orthogonal.push_back(rest);
  }
  return determinant;
}

}  // namespace

TEST_CASE("LLL without floating point reduces a basis, however long its numbers are") {
  Random random(41);
  for (const unsigned bits : {2, 30, 64, 200, 1200}) {
    for (std::size_t size = 1; size <= 5; ++size) {
      detail::IntegerMatrix rows(size, std::vector<Integer>(size + 1));
      std::vector<Integer> weights;
      for (std::size_t k = 0; k < size; ++k) {
        rows[k][k] = 1;
        rows[k][size] = weights.emplace_back(random.bits(bits));
      }
      bool is_reduced = false;
      const Rational determinant = gram_determinant(rows, is_reduced);
      detail::Meter meter;
      detail::reduce_lattice(rows, false, meter);
      CHECK(gram_determinant(rows, is_reduced) == determinant);
      CHECK(is_reduced);
      for (const std::vector<Integer>& row : rows) {  // It is still in the lattice.
        CHECK(std::inner_product(weights.begin(), weights.end(), row.begin(), Integer()) ==
              row.back());
      }
    }
  }
}
