#pragma once

// The bridge to FLINT, for sources in this folder only. It keeps to calls that versions 2 and 3
// both offer.

#include <type_traits>

// FLINT 3 declares its calls on the types of GMP and MPFR only if their headers come first.
// clang-format off
#include <gmp.h>
#include <mpfr.h>
#include <flint/fmpz.h>
#include <flint/fmpq.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_lll.h>
// clang-format on

#include "aliquot/base/control.hpp"
#include "aliquot/exact/memory.hpp"
#include "aliquot/exact/rational.hpp"

namespace aliquot::detail {

static_assert(std::is_same_v<fmpz, long> && COEFF_MAX == (1L << 62) - 1,
              "Integer's inline arithmetic relies on this layout of fmpz");

struct Flint {
  static fmpz* raw(Integer& a) { return &a.word_; }
  static const fmpz* raw(const Integer& a) { return &a.word_; }

  /// The caller leaves the fraction in lowest terms, with a positive denominator.
  static fmpz* numerator(Rational& a) { return raw(a.numerator_); }
  static fmpz* denominator(Rational& a) { return raw(a.denominator_); }
  static const fmpz* numerator(const Rational& a) { return raw(a.numerator_); }
  static const fmpz* denominator(const Rational& a) { return raw(a.denominator_); }
};

inline std::size_t words_in(const Integer& a) {
  const fmpz word = *Flint::raw(a);
  return COEFF_IS_MPZ(word) ? mpz_size(COEFF_TO_PTR(word)) : 1;
}

inline std::size_t words_in(const Rational& a) {
  return words_in(a.numerator()) + words_in(a.denominator());
}

/// Comes before each call of FLINT that may allocate, or take long on these operands. It can throw
/// as a checkpoint does, so nothing that needs clearing may be held yet.
template <typename... Numbers>
void before_flint(const Numbers&... operands) {
  free_caches_when_thread_ends();
  spend((words_in(operands) + ...));
}

}  // namespace aliquot::detail
