#include "aliquot/exact/unreduced.hpp"

#include "aliquot/exact/gmp.hpp"

namespace aliquot::detail {

void Unreduced::add_product(const Integer& factor, const Unreduced& term) {
  if (term.numerator.is_zero()) {
    return;
  }
  if (numerator.is_zero()) {
    *this = {factor * term.numerator, term.denominator};
  } else if (denominator == term.denominator && Gmp::is_small(numerator)) {
    numerator += factor * term.numerator;
  } else if (denominator == term.denominator) {
    spend_on(factor, term.numerator);
    Gmp::assign(numerator, mpz_addmul, MpzView(factor), MpzView(term.numerator));
  } else {
    const Integer shared = gcd(denominator, term.denominator);
    const Integer missing = divide_exactly(term.denominator, shared);
    numerator = numerator * missing + factor * divide_exactly(denominator, shared) * term.numerator;
    denominator *= missing;
  }
}

}  // namespace aliquot::detail
