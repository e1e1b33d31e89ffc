#include "aliquot/exact/enclosure.hpp"

#include "aliquot/exact/flint.hpp"

namespace aliquot::detail {
namespace {

/// An increasing function of MPFR's at `argument`, with every rounding in one direction.
template <typename Function>
Rational directed(Function function, const Rational& argument, unsigned bits, mpfr_rnd_t rounding) {
  before_flint(argument);
  const fmpq borrowed{*Flint::numerator(argument), *Flint::denominator(argument)};
  mpfr_t real;
  mpfr_init2(real, bits);
  fmpq_get_mpfr(real, &borrowed, rounding);
  function(real, real, rounding);
  mpz_t digits;
  mpz_init(digits);
  const mpfr_exp_t exponent = mpfr_zero_p(real) ? 0 : mpfr_get_z_2exp(digits, real);
  Integer mantissa;
  fmpz_set_mpz(Flint::raw(mantissa), digits);
  mpz_clear(digits);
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
