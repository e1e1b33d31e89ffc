#pragma once

#include <string>
#include <vector>

#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// A budget, counted in whole units such as cents.
class Purse {
 public:
  /// `unit` is a positive decimal. A budget that is no multiple of it is rounded down to one.
  Purse(const Rational& budget, Rational unit);

  const Integer& units() const { return units_; }
  const Rational& unit() const { return unit_; }

  /// A number of units as a decimal: "12.50".
  std::string text(const Integer& units) const;

  /// The units that each alternative gets. Each is its exact amount rounded up or down, they add up
  /// to the budget, and the largest remainders are those rounded up, the earlier on a tie.
  std::vector<Integer> apportion(const Distribution& distribution) const;

 private:
  Rational unit_;
  Integer units_;
  unsigned places_ = 0;
};

}  // namespace aliquot::detail
