#include "aliquot/exact/unreduced.hpp"

#include "aliquot/exact/flint.hpp"

namespace aliquot::detail {

void Unreduced::add_product(const Integer& factor, const Unreduced& term) {
  if (term.numerator.is_zero()) {
    return;
  }
  if (numerator.is_zero()) {
    *this = {factor * term.numerator, term.denominator};
  } else if (denominator == term.denominator) {
    before_flint(factor, term.numerator);
    fmpz_addmul(Flint::raw(numerator), Flint::raw(factor), Flint::raw(term.numerator));
  } else {
    const Integer shared = gcd(denominator, term.denominator);
    const Integer missing = divide_exactly(term.denominator, shared);
    numerator = numerator * missing + factor * divide_exactly(denominator, shared) * term.numerator;
    denominator *= missing;
  }
}

}  // namespace aliquot::detail
