#include "aliquot/exact/lattice.hpp"

#include "aliquot/exact/flint.hpp"

namespace aliquot::detail {
namespace {

void swap_entries(IntegerMatrix& rows, fmpz_mat_t matrix) {
  for (slong i = 0; i < std::ssize(rows); ++i) {
    for (slong j = 0; j < std::ssize(rows.front()); ++j) {
      fmpz_swap(Flint::raw(rows.begin()[i].begin()[j]), fmpz_mat_entry(matrix, i, j));
    }
  }
}

}  // namespace

void reduce_lattice(IntegerMatrix& rows, bool guess) {
  fmpz_mat_t matrix;
  fmpz_mat_init(matrix, std::ssize(rows), std::ssize(rows.front()));
  swap_entries(rows, matrix);
  if (guess) {
    fmpz_lll_t settings;
    fmpz_lll_context_init_default(settings);
    fmpz_lll(matrix, nullptr, settings);
  } else {
    const fmpq delta{3, 4};  // Small values are stored as they are, and need no clearing.
    const fmpq eta{1, 2};
    fmpz_mat_lll_storjohann(matrix, &delta, &eta);
  }
  swap_entries(rows, matrix);
  fmpz_mat_clear(matrix);
}

}  // namespace aliquot::detail
