#include "checker/claims/levels.hpp"

#include <algorithm>
#include <stdexcept>

namespace checker {

Levels::Levels(const Game& game, const Entry& entry, const std::vector<Rational>& amounts)
    : game_(game), entry_(entry), amounts_(amounts) {
  if (entry.model == Model::l2) all_values_ = total(entry.values);
  for (const Term& value : entry.values) {
    const Rational& amount = amounts[value.alternative];
    if (game.is_full(value.alternative, amount)) continue;
    if (Fraction level = at(value, amount); lowest_ == nullptr || level < least_) {
      least_ = std::move(level);
      lowest_ = &value;
    }
  }
}

Fraction Levels::at(const Term& value, const Rational& amount) const {
  static const Rational one(1);
  switch (entry_.model.value()) {
    case Model::linear:
      return {-value.amount, one};
    case Model::leontief:
    case Model::cobb_douglas:
      return {amount, value.amount};
    case Model::concave:
      return {amount, one};
    case Model::ces:  // The slope of her utility is a falling function of this.
      return Fraction(amount, one).over(Fraction(value.amount, one).to_the(*entry_.elasticity));
    case Model::l2: {  // The amount less her peak.
      Fraction level(-value.amount, all_values_);
      level.add(amount);
      return level;
    }
    case Model::convex:
    case Model::l1:
      break;
  }
  throw std::logic_error("the model has no levels");
}

bool Levels::is_indifferent() const {
  const auto pins_utility = [&](const Term& value) {
    const Rational& amount = amounts_[value.alternative];
    if (!game_.is_full(value.alternative, amount)) return false;
    if (entry_.model == Model::leontief) return at(value, amount) <= least_;
    return entry_.model == Model::cobb_douglas && sign(amount) == 0;
  };
  return lowest_ == nullptr ||
         std::any_of(entry_.values.begin(), entry_.values.end(), pins_utility);
}

bool Levels::may_pay(std::size_t x) const {
  const Term* const value = find_term(entry_.values, x);
  return value != nullptr &&
         (lowest_ == nullptr || value == lowest_ || at(*value, amounts_[x]) <= least_);
}

}  // namespace checker
