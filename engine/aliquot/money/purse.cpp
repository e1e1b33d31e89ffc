#include "aliquot/money/purse.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/exact/decimal.hpp"

namespace aliquot::detail {

void require_unit(const Rational& unit) {
  if (unit.sign() <= 0 || !decimal_places(unit)) {
    throw InputError("the unit must be a positive decimal of at most 30 places, such as 0.01");
  }
}

Purse::Purse(const Rational& budget, Rational unit) : unit_(std::move(unit)) {
  require_unit(unit_);
  if (budget.sign() < 0) {
    throw InputError("the budget is negative");
  }
  places_ = *decimal_places(unit_);
  units_ = floor(budget / unit_);
  left_over_ = budget - unit_ * units_;
}

Floor Purse::floor_of(const Rational& share) const {
  const Integer numerator = share.numerator() * units_;
  Integer units = floor_divide(numerator, share.denominator());
  const bool is_exact = units * share.denominator() == numerator;
  return {std::move(units), is_exact};
}

std::string Purse::text(const Integer& units) const { return to_fixed(unit_ * units, places_); }

std::vector<Integer> Purse::apportion(const Distribution& distribution) const {
  std::vector<Integer> amounts;
  std::vector<Integer> remainders;  // Their first 60 bits, which is fine enough to rank by.
  Integer spare = units_;
  for (const Rational& share : distribution) {
    const Integer numerator = share.numerator() * units_;
    amounts.push_back(floor_divide(numerator, share.denominator()));
    const Integer left = numerator - amounts.back() * share.denominator();
    remainders.push_back(-floor_divide(-left << 60, share.denominator()));
    spare -= amounts.back();
  }
  std::vector<Index> order(amounts.size());
  std::iota(order.begin(), order.end(), Index{0});
  std::ranges::stable_sort(order, [&](Index a, Index b) { return remainders[a] > remainders[b]; });
  for (std::size_t k = 0; spare > k; ++k) {
    amounts[order.at(k)] += 1;
  }
  return amounts;
}

}  // namespace aliquot::detail
