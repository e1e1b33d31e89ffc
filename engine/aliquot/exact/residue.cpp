#include "aliquot/exact/residue.hpp"

#include "aliquot/exact/gmp.hpp"

namespace aliquot::detail {

Residue::Residue(const Integer& a) : value_(mpz_fdiv_ui(MpzView(a), prime)) {}

Residue Residue::inverse() const {
  return Residue(integer_from(mpz_invert, MpzView(value_), MpzView(prime)));
}

}  // namespace aliquot::detail
