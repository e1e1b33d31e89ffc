#include "aliquot/exact/lattice.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/exact/gmp.hpp"
#include "aliquot/exact/libflint.hpp"

namespace aliquot::detail {
namespace {

template <typename Visit>
void each_entry(IntegerMatrix& rows, fmpz_mat_t matrix, Visit visit) {
  for (slong i = 0; i < std::ssize(rows); ++i) {
    for (slong j = 0; j < std::ssize(rows.front()); ++j) {
      visit(rows.begin()[i].begin()[j], fmpz_mat_entry(matrix, i, j));
    }
  }
}

void reduce_by_flint(IntegerMatrix& rows) {
  const Libflint& flint = libflint();
  fmpz_mat_t matrix;
  flint.fmpz_mat_init(matrix, std::ssize(rows), std::ssize(rows.front()));
  each_entry(rows, matrix,
             [&](const Integer& ours, fmpz* theirs) { flint.fmpz_set_mpz(theirs, MpzView(ours)); });
  fmpz_lll_t settings;
  flint.fmpz_lll_context_init_default(settings);
  flint.fmpz_lll(matrix, nullptr, settings);
  each_entry(rows, matrix, [&](Integer& ours, const fmpz* theirs) {
    Gmp::assign(ours, flint.fmpz_get_mpz, theirs);
  });
  flint.fmpz_mat_clear(matrix);
}

/// LLL with the factor 3/4, in de Weger's form, which needs no fractions. FLINT's own integral
/// variant computes a modulus in `double`, and divides by zero when that overflows.
///
/// `gram_[k]` is the Gram determinant of the first k rows, and `lambda_[k][j]` is the Gram-Schmidt
/// coefficient of row k on row j, times gram_[j + 1]. Both are integers, so each division is exact.
/// A swap lowers one determinant by a quarter or more, and changes no other: the method ends.
class IntegralReduction {
 public:
  explicit IntegralReduction(IntegerMatrix& rows) : rows_(rows) {}

  void run(Meter& meter) {
    for (std::size_t k = 0; k < rows_.size();) {
      meter.checkpoint("lattice reduction");
      if (k == lambda_.size()) {
        orthogonalise(k);
      }
      for (std::size_t j = k; j-- > 0;) {
        shorten(k, j);
      }
      k = k > 0 && swap_if_shorter(k) ? k - 1 : k + 1;
    }
  }

 private:
  void orthogonalise(std::size_t k) {
    lambda_.emplace_back();
    for (std::size_t j = 0; j <= k; ++j) {
      Integer product =
          std::inner_product(rows_[k].begin(), rows_[k].end(), rows_[j].begin(), Integer());
      for (std::size_t i = 0; i < j; ++i) {
        product = divide_exactly(gram_[i + 1] * product - lambda_[k][i] * lambda_[j][i], gram_[i]);
      }
      (j < k ? lambda_[k] : gram_).push_back(std::move(product));
    }
    ensure(gram_.back().sign() > 0, "the rows of a lattice basis are independent");
  }

  /// Takes the nearest multiple of row j from row k.
  void shorten(std::size_t k, std::size_t j) {
    const Integer multiple = floor_divide(2 * lambda_[k][j] + gram_[j + 1], 2 * gram_[j + 1]);
    if (multiple.is_zero()) {
      return;
    }
    for (std::size_t column = 0; column < rows_[k].size(); ++column) {
      rows_[k][column] -= multiple * rows_[j][column];
    }
    for (std::size_t i = 0; i < j; ++i) {
      lambda_[k][i] -= multiple * lambda_[j][i];
    }
    lambda_[k][j] -= multiple * gram_[j + 1];
  }

  /// Swaps rows k - 1 and k unless they meet Lovász's condition.
  bool swap_if_shorter(std::size_t k) {
    const Integer overlap = lambda_[k][k - 1];
    Integer swapped = divide_exactly(gram_[k - 1] * gram_[k + 1] + overlap * overlap, gram_[k]);
    if (4 * swapped >= 3 * gram_[k]) {
      return false;
    }
    std::swap(rows_[k - 1], rows_[k]);
    std::ranges::swap_ranges(lambda_[k - 1], lambda_[k]);
    for (std::size_t i = k + 1; i < lambda_.size(); ++i) {
      std::vector<Integer>& later = lambda_[i];
      const Integer before = later[k];
      later[k] = divide_exactly(gram_[k + 1] * later[k - 1] - overlap * before, gram_[k]);
      later[k - 1] = divide_exactly(swapped * before + overlap * later[k], gram_[k + 1]);
    }
    gram_[k] = std::move(swapped);
    return true;
  }

  IntegerMatrix& rows_;
  std::vector<Integer> gram_{Integer(1)};
  IntegerMatrix lambda_;
};

}  // namespace

void reduce_lattice(IntegerMatrix& rows, bool guess, Meter& meter) {
  if (guess) {
    reduce_by_flint(rows);
  } else {
    IntegralReduction(rows).run(meter);
  }
}

}  // namespace aliquot::detail
