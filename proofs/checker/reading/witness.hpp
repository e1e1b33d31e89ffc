// A distribution, or a point, a ray or the multipliers of a linear program, over a common
// denominator.
#pragma once

#include <vector>

#include "checker/reading/json.hpp"
#include "checker/reading/number.hpp"

namespace checker {

/// The vector `scaled` / `scale`. The denominators of a basic solution divide one determinant, so a
/// short scale makes all its entries whole, and sums of them need no long gcd.
struct Witness {
  std::vector<Fraction> scaled;
  Fraction scale;  ///< Positive.
};

Witness over_common_denominator(std::vector<Fraction> entries);

Witness read_witness(Json json, std::size_t size);

}  // namespace checker
