#include "aliquot/exact/residue.hpp"

#include "aliquot/exact/flint.hpp"

// After the bridge, which orders the headers that FLINT needs.
#include <flint/ulong_extras.h>

namespace aliquot::detail {

Residue::Residue(const Integer& a) : value_(fmpz_fdiv_ui(Flint::raw(a), prime)) {}

Residue Residue::inverse() const { return folded(n_invmod(value_, prime)); }

}  // namespace aliquot::detail
