// Where money does an agent most good, in every model but convex. docs/certificates.md
// proves that she cannot gain exactly if she keeps to this.
#pragma once

#include <compare>
#include <map>
#include <vector>

#include "checker/reading/game.hpp"

namespace checker {

/// The lower the level of an alternative that she values, the more use she has for money there.
class Gauge {
 public:
  /// It refers to the entry.
  explicit Gauge(const Entry& entry);

  /// The level of one of her values, if its alternative had this amount.
  Fraction level(const Term& value, const Rational& amount) const;

 private:
  const Entry& entry_;
  Rational all_values_;                         ///< In the l2 model.
  std::map<const Rational*, Fraction> powers_;  ///< Of her values, in the ces model.
};

/// Her levels at one distribution.
class Levels {
 public:
  /// It refers to all three. `amounts` are within the caps.
  Levels(const Game& game, const Entry& entry, const std::vector<Rational>& amounts);

  /// Her lowest alternative that is not full, or null.
  const Term* lowest() const { return lowest_; }

  /// Whether caps give her the greatest utility that she can have, whatever she does.
  bool is_indifferent() const;

  /// Whether she values it, and nothing lower has room.
  bool may_pay(std::size_t x) const;

 private:
  const Game& game_;
  const Entry& entry_;
  const std::vector<Rational>& amounts_;
  Gauge gauge_;
  const Term* lowest_ = nullptr;
  Fraction least_;
};

/// What takes the place of levels in the l1 model.
class Peak {
 public:
  /// It refers to all three. `amounts` are within the caps.
  Peak(const Game& game, const Entry& entry, const std::vector<Rational>& amounts);

  /// Her peak in the alternative of one of her values.
  Fraction at(const Term& value) const { return {value.amount, all_values_}; }

  /// How the amount of that alternative compares with her peak.
  std::strong_ordering compare(const Term& value) const {
    return Fraction(amounts_[value.alternative]) <=> at(value);
  }

  /// Whether she values it, and it is not above her peak.
  bool may_pay(std::size_t x) const;

  /// Whether all that is below her peak is full.
  bool may_keep_money() const;

 private:
  const Game& game_;
  const Amounts& values_;
  const std::vector<Rational>& amounts_;
  Rational all_values_;
};

}  // namespace checker
