#include "checker/best_response.hpp"

#include <algorithm>
#include <numeric>

namespace checker {
namespace {

Rational linear_utility(const Amounts& values, const Funding& funding) {
  Sum sum;
  for (std::size_t i = 0; i < values.size(); ++i) sum.add(values[i].amount * funding[i]);
  return sum.value();
}

// A linear function on a simplex is greatest at a vertex: all her money on a top value.
Funding linear_response(const Amounts& values, Funding funding, const Rational& share) {
  std::size_t top = 0;
  for (std::size_t i = 1; i < values.size(); ++i) {
    if (less(values[top].amount, values[i].amount)) top = i;
  }
  funding[top] += share;
  return funding;
}

Rational leontief_utility(const Amounts& values, const Funding& funding) {
  Quotient least(funding[0], values[0].amount);
  for (std::size_t i = 1; i < values.size(); ++i) {
    Quotient ratio(funding[i], values[i].amount);
    if (ratio < least) least = std::move(ratio);
  }
  return least.value();
}

// Water filling. Utility t costs her the sum of max(0, t * value - funding), which increases with
// t, so her best is the t that costs exactly her share. Alternatives join in order of funding over
// value; money / demand is the level to which she can lift those that have joined, and it is that t
// once no other alternative lies below it.
Funding leontief_response(const Amounts& values, Funding funding, const Rational& share) {
  std::vector<Quotient> ratios;
  ratios.reserve(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) ratios.emplace_back(funding[i], values[i].amount);

  // Those yet to join are a heap before `joined`, with the least ratio in front.
  std::vector<std::size_t> order(values.size());
  std::iota(order.begin(), order.end(), 0);
  const auto higher = [&](std::size_t i, std::size_t j) { return ratios[j] < ratios[i]; };
  std::make_heap(order.begin(), order.end(), higher);
  auto joined = order.end();

  Rational money = share;
  Rational demand;
  do {
    std::pop_heap(order.begin(), joined--, higher);
    money += funding[*joined];
    demand += values[*joined].amount;
  } while (joined != order.begin() && ratios[order.front()] < Quotient(money, demand));

  const Rational level = money / demand;
  for (; joined != order.end(); ++joined) funding[*joined] = level * values[*joined].amount;
  return funding;
}

// The distribution and her peak both sum to 1, so the distance between them is twice the total by
// which alternatives fall short of the peak. Only those that she values can.
Rational l1_utility(const Amounts& values, const Funding& funding) {
  const Rational scale = total(values);
  Sum wanted;
  Sum funded;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (Quotient(funding[i], Rational(1)) < Quotient(values[i].amount, scale)) {
      wanted.add(values[i].amount);
      funded.add(funding[i]);
    }
  }
  return (funded.value() - wanted.value() / scale) * Rational(2);
}

// No unit of money can remove more than a unit of shortfall, so filling shortfalls in any order is
// best. They take all her money: the peak sums to 1, and the others hold only 1 - share.
Funding l1_response(const Amounts& values, Funding funding, const Rational& share) {
  const Rational scale = total(values);
  Rational left = share;
  for (std::size_t i = 0; i < values.size() && sign(left) > 0; ++i) {
    const Rational peak = values[i].amount / scale;
    if (!less(funding[i], peak)) continue;
    const Rational payment = std::min(left, peak - funding[i], less);
    funding[i] += payment;
    left -= payment;
  }
  return funding;
}

}  // namespace

Funding funding_of(const Amounts& values, const std::vector<Rational>& distribution) {
  Funding funding;
  funding.reserve(values.size());
  for (const Term& term : values) funding.push_back(distribution[term.alternative]);
  return funding;
}

Funding without(Funding funding, const Amounts& values, const Amounts& strategy) {
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Rational& payment = amount_on(strategy, values[i].alternative);
    if (sign(payment) != 0) funding[i] -= payment;
  }
  return funding;
}

const Preferences linear_preferences{linear_utility, linear_response};
const Preferences leontief_preferences{leontief_utility, leontief_response};
const Preferences l1_preferences{l1_utility, l1_response};

}  // namespace checker
