#include "aliquot/exact/enclosure.hpp"

#include <mpfr.h>

#include "aliquot/exact/gmp.hpp"

namespace aliquot::detail {
namespace {

/// MPFR keeps constants for each thread, and does not free them when the thread ends.
struct MpfrCaches {
  ~MpfrCaches() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
};

/// An increasing function of MPFR's at `argument`, with every rounding in one direction.
template <typename Function>
Rational directed(Function function, const Rational& argument, unsigned bits, mpfr_rnd_t rounding) {
  thread_local const MpfrCaches caches;
  spend_on(argument);
  const MpzView above(argument.numerator());
  const MpzView below(argument.denominator());
  const mpq_t borrowed{{*mpz_srcptr{above}, *mpz_srcptr{below}}};
  mpfr_t real;
  mpfr_init2(real, bits);
  mpfr_set_q(real, borrowed, rounding);
  function(real, real, rounding);
  mpfr_exp_t exponent = 0;
  Integer mantissa;
  if (!mpfr_zero_p(real)) {
    mantissa = integer_from([&](mpz_ptr digits) { exponent = mpfr_get_z_2exp(digits, real); });
  }
  mpfr_clear(real);
  return exponent >= 0 ? Rational(mantissa << static_cast<std::uint64_t>(exponent))
                       : Rational(mantissa, Integer(1) << static_cast<std::uint64_t>(-exponent));
}

}  // namespace

Enclosure operator+(const Enclosure& a, const Enclosure& b) {
  return {a.lower + b.lower, a.upper + b.upper};
}

Enclosure operator-(const Enclosure& a, const Enclosure& b) {
  return {a.lower - b.upper, a.upper - b.lower};
}

Enclosure operator*(const Rational& factor, const Enclosure& a) {
  return {factor * a.lower, factor * a.upper};
}

Enclosure enclose_log(const Rational& positive, unsigned bits) {
  return {directed(mpfr_log, positive, bits, MPFR_RNDD),
          directed(mpfr_log, positive, bits, MPFR_RNDU)};
}

Enclosure enclose_exp(const Enclosure& a, unsigned bits) {
  return {directed(mpfr_exp, a.lower, bits, MPFR_RNDD),
          directed(mpfr_exp, a.upper, bits, MPFR_RNDU)};
}

Enclosure enclose_power(const Rational& base, const Rational& exponent, unsigned bits) {
  if (base.is_zero()) {
    return {};
  }
  if (exponent.is_integer()) {
    return exactly(pow(base, static_cast<std::uint64_t>(*exponent.numerator().to_int64())));
  }
  return enclose_exp(exponent * enclose_log(base, bits), bits);
}

}  // namespace aliquot::detail
