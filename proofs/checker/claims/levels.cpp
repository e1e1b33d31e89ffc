#include "checker/claims/levels.hpp"

#include <algorithm>
#include <stdexcept>

namespace checker {

Gauge::Gauge(const Entry& entry) : entry_(entry) {
  if (entry.model == Model::l2) all_values_ = total(entry.values);
  if (entry.model != Model::ces) return;
  for (const auto& [x, value] : entry.values) {
    if (!powers_.contains(&value)) powers_[&value] = Fraction(value).to_the(*entry.elasticity);
  }
}

Fraction Gauge::level(const Term& value, const Rational& amount) const {
  static const Rational one(1);
  switch (entry_.model.value()) {
    case Model::linear:  // In the order of −value.
      return {one, value.amount};
    case Model::leontief:
    case Model::cobb_douglas:
      return {amount, value.amount};
    case Model::concave:
      return Fraction(amount);
    case Model::ces:  // The slope of her utility is a falling function of this.
      return Fraction(amount).over(powers_.at(&value.amount));
    case Model::l2:  // The amount less her peak.
      return Fraction(amount).minus({value.amount, all_values_});
    case Model::convex:
    case Model::l1:
      break;
  }
  throw std::logic_error("the model has no levels");
}

Levels::Levels(const Game& game, const Entry& entry, const std::vector<Rational>& amounts)
    : game_(game), entry_(entry), amounts_(amounts), gauge_(entry) {
  for (const Term& value : entry.values) {
    const Rational& amount = amounts[value.alternative];
    if (game.is_full(value.alternative, amount)) continue;
    if (Fraction level = gauge_.level(value, amount); lowest_ == nullptr || level < least_) {
      least_ = std::move(level);
      lowest_ = &value;
    }
  }
}

bool Levels::is_indifferent() const {
  const auto pins_utility = [&](const Term& value) {
    const Rational& amount = amounts_[value.alternative];
    if (!game_.is_full(value.alternative, amount)) return false;
    if (entry_.model == Model::leontief) return gauge_.level(value, amount) <= least_;
    return entry_.model == Model::cobb_douglas && sign(amount) == 0;
  };
  return lowest_ == nullptr ||
         std::any_of(entry_.values.begin(), entry_.values.end(), pins_utility);
}

bool Levels::may_pay(std::size_t x) const {
  const Term* const value = find_term(entry_.values, x);
  return value != nullptr &&
         (lowest_ == nullptr || value == lowest_ || gauge_.level(*value, amounts_[x]) <= least_);
}

Peak::Peak(const Game& game, const Entry& entry, const std::vector<Rational>& amounts)
    : game_(game), values_(entry.values), amounts_(amounts), all_values_(total(entry.values)) {}

bool Peak::may_pay(std::size_t x) const {
  const Term* const value = find_term(values_, x);
  return value != nullptr && std::is_lteq(compare(*value));
}

bool Peak::may_keep_money() const {
  return std::all_of(values_.begin(), values_.end(), [&](const Term& value) {
    const Rational& amount = amounts_[value.alternative];
    return game_.is_full(value.alternative, amount) || std::is_gteq(compare(value));
  });
}

}  // namespace checker
