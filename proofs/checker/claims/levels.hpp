// Where money does an agent most good, in every model but convex and l1. docs/certificates.md
// proves that she cannot gain exactly if she keeps to this.
#pragma once

#include <vector>

#include "checker/reading/game.hpp"

namespace checker {

/// The lower the level of an alternative that she values, the more use she has for money there.
class Levels {
 public:
  /// It refers to all three. `amounts` are within the caps.
  Levels(const Game& game, const Entry& entry, const std::vector<Rational>& amounts);

  /// The level of one of her values, if its alternative had this amount.
  Fraction at(const Term& value, const Rational& amount) const;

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
  Rational all_values_;  ///< In the l2 model.
  const Term* lowest_ = nullptr;
  Fraction least_;
};

}  // namespace checker
