#include "checker/claims/benefit.hpp"

#include <algorithm>

#include "checker/claims/levels.hpp"
#include "checker/reading/long_sum.hpp"

namespace checker {

const Term& find_critical(const Entry& entry, const std::vector<Rational>& amounts) {
  const auto is_lower = [&](const Term& a, const Term& b) {
    if (a.amount == b.amount) return less(amounts[a.alternative], amounts[b.alternative]);
    return Fraction(amounts[a.alternative], a.amount) < Fraction(amounts[b.alternative], b.amount);
  };
  return *std::min_element(entry.values.begin(), entry.values.end(), is_lower);
}

Benefits::Benefits(const Game& game, const std::vector<Rational>& amounts)
    : game_(game),
      amounts_(amounts),
      common_(over_common_denominator(std::vector<Fraction>(amounts.begin(), amounts.end()))) {}

Fraction Benefits::welfare() const {
  LongSum sum;
  for (const Entry& entry : game_.entries) sum.add_product(Rational(entry.count), scaled(entry));
  return sum.value().over(common_.scale);
}

Fraction Benefits::scaled(const Entry& entry) const {
  if (entry.model == Model::leontief) {
    const auto& [x, value] = find_critical(entry, amounts_);
    return common_.scaled[x].over(Fraction(value));
  }
  Fraction sum;
  if (entry.model == Model::linear) {
    for (const auto& [x, value] : entry.values) sum.add(common_.scaled[x].times(value));
    return sum;
  }
  const Peak peak(game_, entry, amounts_);
  Fraction reached;  // Her peak, where the amounts are no less.
  for (const Term& value : entry.values) {
    if (std::is_lt(peak.compare(value))) {
      sum.add(common_.scaled[value.alternative]);
    } else {
      reached.add(peak.at(value));
    }
  }
  sum.add(common_.scale.times(reached.reduced()));
  return sum;
}

}  // namespace checker
