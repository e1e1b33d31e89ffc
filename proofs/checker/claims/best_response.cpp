#include "checker/claims/best_response.hpp"

#include <algorithm>
#include <numeric>

namespace checker {
namespace {

// Leaves out the worth to her of what the others pay.
Fraction linear_payoff(const Amounts& values, const Others&, const Amounts& strategy) {
  Fraction sum;
  for (const auto& [x, payment] : strategy) sum.add(payment * amount_on(values, x));
  return sum;
}

// Each unit of money brings its value, so she goes down her values, as far as caps let her pay.
Computed linear_response(const Amounts& values, const Others& others, const Rational& share) {
  std::vector<const Term*> order;
  for (const Term& value : values) order.push_back(&value);
  std::sort(order.begin(), order.end(),
            [](const Term* a, const Term* b) { return less(b->amount, a->amount); });
  Rational left = share;
  Computed strategy;
  for (const Term* value : order) {
    const Rational payment = others.allowed(value->alternative, left);
    if (sign(payment) == 0) continue;
    strategy[value->alternative] = payment;
    left -= payment;
  }
  return strategy;
}

Fraction leontief_payoff(const Amounts& values, const Others& others, const Amounts& strategy) {
  std::vector<Fraction> ratios;
  ratios.reserve(values.size());
  for (const auto& [x, value] : values) {
    ratios.emplace_back(others[x] + amount_on(strategy, x), value);
  }
  return *std::min_element(ratios.begin(), ratios.end());
}

// Water filling. Utility t costs her the sum of max(0, t * value - others), which increases with t,
// so her best is the t that costs exactly her share. Alternatives join in order of others / value.
// She can lift those that have joined to the level money / demand, which is that t once no other
// alternative lies below it. No utility is above cap / value, and she stops there.
Computed leontief_response(const Amounts& values, const Others& others, const Rational& share) {
  std::vector<Fraction> ratios;
  ratios.reserve(values.size());
  for (const auto& [x, value] : values) ratios.emplace_back(others[x], value);

  // Those yet to join form a heap before `joined`, with the least ratio in front.
  std::vector<std::size_t> order(values.size());
  std::iota(order.begin(), order.end(), 0);
  const auto higher = [&](std::size_t i, std::size_t j) { return ratios[j] < ratios[i]; };
  std::make_heap(order.begin(), order.end(), higher);
  auto joined = order.end();

  Fraction money;
  Fraction demand;
  money.add(share);
  do {
    std::pop_heap(order.begin(), joined--, higher);
    money.add(others[values[*joined].alternative]);
    demand.add(values[*joined].amount);
  } while (joined != order.begin() && ratios[order.front()] < money.over(demand));

  Fraction best = money.over(demand);
  for (const auto& [x, value] : values) {
    if (const Rational* cap = others.game.cap(x)) best = std::min(best, Fraction(*cap, value));
  }
  const Rational level = best.reduced();
  Computed strategy;
  for (; joined != order.end(); ++joined) {
    const auto& [x, value] = values[*joined];
    if (ratios[*joined] < best) strategy[x] = level * value - others[x];
  }
  return strategy;
}

/// How much of `offer` it takes to bring `funded` up to the peak `value` / `scale`.
Rational useful_part(const Rational& offer, const Rational& funded, const Rational& value,
                     const Rational& scale) {
  const Fraction peak(value, scale);
  Fraction reached;
  reached.add(funded);
  if (reached >= peak) return {};
  reached.add(offer);
  return reached <= peak ? offer : peak.reduced() - funded;
}

// Money below her peak lessens the distance by its amount, and all other money adds as much. So her
// payoff is twice the shortfall that she removes, less what she spends.
Fraction l1_payoff(const Amounts& values, const Others& others, const Amounts& strategy) {
  const Rational scale = total(values);
  Fraction sum;
  for (const auto& [x, payment] : strategy) {
    sum.add(useful_part(payment, others[x], amount_on(values, x), scale), 2);
    sum.add(payment, -1);
  }
  return sum;
}

// No money removes more than its own amount of shortfall, so filling shortfalls in any order is
// best. Without caps they take all her money: the peak sums to 1, and the others hold 1 - share.
Computed l1_response(const Amounts& values, const Others& others, const Rational& share) {
  const Rational scale = total(values);
  Rational left = share;
  Computed strategy;
  for (const auto& [x, value] : values) {
    const Rational payment = useful_part(others.allowed(x, left), others[x], value, scale);
    if (sign(payment) == 0) continue;
    strategy[x] = payment;
    if (payment == left) break;
    left -= payment;
  }
  return strategy;
}

}  // namespace

Others::Others(const Game& of, const std::vector<Rational>& distribution,
               const Amounts& her_strategy)
    : game(of), distribution_(distribution) {
  for (const auto& [x, payment] : her_strategy) where_she_pays_[x] = distribution[x] - payment;
}

const Rational& Others::operator[](std::size_t alternative) const {
  const auto found = where_she_pays_.find(alternative);
  return found != where_she_pays_.end() ? found->second : distribution_[alternative];
}

Rational Others::allowed(std::size_t alternative, const Rational& offer) const {
  if (game.cap(alternative) == nullptr || sign(offer) == 0) return offer;
  return std::min(offer, *game.cap(alternative) - (*this)[alternative], less);
}

const Preferences* rational_preferences(Model model) {
  static constexpr Preferences linear{linear_payoff, linear_response};
  static constexpr Preferences leontief{leontief_payoff, leontief_response};
  static constexpr Preferences l1{l1_payoff, l1_response};
  if (model == Model::linear) return &linear;
  if (model == Model::leontief) return &leontief;
  return model == Model::l1 ? &l1 : nullptr;
}

}  // namespace checker
