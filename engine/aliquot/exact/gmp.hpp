#pragma once

// The bridge to GMP, for sources in this folder only.

#include <cstdint>
#include <cstdlib>

#include <gmp.h>

#include "aliquot/base/control.hpp"
#include "aliquot/exact/rational.hpp"

namespace aliquot::detail {

static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == 8, "a small Integer is one limb");

/// The inside of our numbers. An Integer's word is its value if that is small, and otherwise the
/// address of a GMP integer, over 4 and marked. No small value is ever kept in the second form.
struct Gmp {
  static bool is_small(const Integer& a) { return a.is_small(); }
  static long word(const Integer& a) { return a.word_; }

  /// For one that is not small.
  static mpz_ptr big(const Integer& a) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    return reinterpret_cast<mpz_ptr>(static_cast<std::uintptr_t>(a.word_) << 2U);
  }

  /// Gives `target` the value that `call` writes to its first argument. That holds the old value
  /// only if it was big. `target` may be among the operands, as in GMP.
  template <typename Call, typename... Operands>
  static void assign(Integer& target, Call call, const Operands&... operands) {
    if (target.is_small()) {
      make_big(target);
    }
    mpz_ptr value = big(target);
    call(value, operands...);
    if (mpz_size(value) <= 1 && mpz_getlimbn(value, 0) <= Integer::small_max) {
      const long small = mpz_sgn(value) * static_cast<long>(mpz_getlimbn(value, 0));
      target.release();
      target.word_ = small;
    }
  }

  /// For coprime numbers, the denominator positive.
  static Rational in_lowest_terms(Integer numerator, Integer denominator) {
    Rational fraction(std::move(numerator));
    fraction.denominator_ = std::move(denominator);
    return fraction;
  }

 private:
  static void make_big(Integer& small);
};

/// An Integer as an operand of GMP. It allocates nothing, and a big Integer must outlive it.
class MpzView {
 public:
  explicit MpzView(const Integer& a) {
    if (Gmp::is_small(a)) {
      limb_ = static_cast<mp_limb_t>(std::abs(Gmp::word(a)));
      small_ = {0, a.sign(), &limb_};  // As MPZ_ROINIT_N does.
    } else {
      value_ = Gmp::big(a);
    }
  }
  MpzView(const MpzView&) = delete;
  MpzView& operator=(const MpzView&) = delete;

  operator mpz_srcptr() const { return value_; }
  mpz_srcptr operator->() const { return value_; }

 private:
  mp_limb_t limb_ = 0;
  __mpz_struct small_{};
  mpz_srcptr value_ = &small_;
};

/// What `call` writes to its first argument: `integer_from(mpz_mul_ui, MpzView(a), 3UL)`.
template <typename Call, typename... Operands>
Integer integer_from(Call call, const Operands&... operands) {
  Integer result;
  Gmp::assign(result, call, operands...);
  return result;
}

inline std::size_t words_in(const Integer& a) {
  return Gmp::is_small(a) ? 1 : mpz_size(Gmp::big(a));
}

inline std::size_t words_in(const Rational& a) {
  return words_in(a.numerator()) + words_in(a.denominator());
}

/// Comes before each operation on these operands. It can throw as a checkpoint does, so nothing
/// that needs clearing may be held yet.
template <typename... Numbers>
void spend_on(const Numbers&... operands) {
  spend((words_in(operands) + ...));
}

}  // namespace aliquot::detail
