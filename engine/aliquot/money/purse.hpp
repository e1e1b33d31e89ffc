#pragma once

#include <string>
#include <vector>

#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// An exact number of units, rounded down.
struct Floor {
  Integer units;
  bool is_exact;

  Integer ceiling() const { return is_exact ? units : units + 1; }
};

/// A budget, counted in whole units such as cents.
class Purse {
 public:
  /// `unit` is a positive decimal. A budget that is no multiple of it is rounded down to one, and
  /// the rest is left_over().
  Purse(const Rational& budget, Rational unit);

  const Integer& units() const { return units_; }
  const Rational& unit() const { return unit_; }
  const Rational& left_over() const { return left_over_; }
  Rational budget() const { return unit_ * units_ + left_over_; }

  /// Whether the unit is the last decimal place of text(), as 0.01 is and 0.05 is not.
  bool counts_last_place() const { return unit_ * pow(Integer(10), places_) == 1; }

  /// What a share of the budget comes to.
  Floor floor_of(const Rational& share) const;

  /// A number of units as a decimal: "12.50".
  std::string text(const Integer& units) const;

  /// The units that each alternative gets. Each is its exact amount rounded up or down, they add up
  /// to the budget, and the largest remainders are those rounded up, the earlier on a tie.
  std::vector<Integer> apportion(const Distribution& distribution) const;

 private:
  Rational unit_;
  Integer units_;
  Rational left_over_;
  unsigned places_ = 0;
};

/// The unit where none is stated: 0.01.
inline Rational default_unit() { return {1, 100}; }

/// Throws InputError unless it is a positive decimal.
void require_unit(const Rational& unit);

}  // namespace aliquot::detail
