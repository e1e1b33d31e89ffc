#include "checker/claims/standing.hpp"

#include <algorithm>

namespace checker {
namespace {

/// A total of bounded terms.
struct Sum : Bounds<Fraction> {
  Sum& add(const Bounds<Rational>& term, std::size_t times = 1) {
    lower.add(term.lower, static_cast<std::int64_t>(times));
    upper.add(term.upper, static_cast<std::int64_t>(times));
    return *this;
  }
};

Bounds<Fraction> exactly(const Rational& number) { return Sum().add({number, number}); }

bool has_less_amount(const Term& a, const Term& b) { return less(a.amount, b.amount); }

/// The logarithm of her Cobb-Douglas utility, where `amount_for` is positive for all she values.
template <typename AmountFor>
Fixed log_utility(const Amounts& values, AmountFor amount_for, Reals& reals) {
  const Rational all = total(values);
  Fixed sum;
  for (const Term& value : values) sum = sum + value.amount / all * reals.log(amount_for(value));
  return sum;
}

/// Her log utility is concave in the others' money, so at its worst all of that goes to one
/// alternative: her strategy secures the least of those outcomes. No strategy secures more than it
/// can expect against the lottery, and that expectation lies below its tangent plane at her own.
Fixed log_secured(const Amounts& values, const Rational& share, const Saddle& saddle,
                  Reals& reals) {
  const Rational one(1);
  const Rational rest = one - share;
  const Rational all = total(values);
  std::vector<Integer> gifts;
  Fixed expected;
  Rational steepest;
  for (const auto& [x, value] : values) {
    const Rational exponent = value / all;
    const Rational& own = saddle.strategy[x];
    const Rational& odds = saddle.lottery[x];
    const Fixed gift = exponent * (reals.log(own + rest) - reals.log(own));
    const Rational slope = exponent * ((one - odds) / own + odds / (own + rest));
    gifts.push_back(gift.lower);
    expected = expected + odds * gift - reals.fixed(slope * own);
    steepest = std::max(steepest, slope, less);
  }
  const Fixed alone = log_utility(
      values, [&](const Term& value) { return saddle.strategy[value.alternative]; }, reals);
  return {alone.lower + *std::min_element(gifts.begin(), gifts.end()),
          (alone + expected + reals.fixed(share * steepest)).upper};
}

}  // namespace

bool needs_saddle(const Game& game, const Entry& entry) {
  return game.model == Model::cobb_douglas && entry.values.size() == game.alternatives.size() &&
         entry.values.size() > 1 && entry.weight != game.total_weight;
}

Bounds<Fraction> bound_utility(const Game& game, const Entry& entry, const Rational& power,
                               const std::vector<Rational>& distribution, Reals& reals) {
  const Amounts& values = entry.values;
  const auto amount_for = [&](const Term& value) -> const Rational& {
    return distribution[value.alternative];
  };
  if (game.model == Model::leontief) {
    Fraction least(amount_for(values[0]), values[0].amount);
    for (const Term& value : values) least = std::min(least, {amount_for(value), value.amount});
    return {least, least};
  }
  if (game.model == Model::cobb_douglas) {
    if (values.size() == 1) return exactly(amount_for(values[0]));
    const auto is_unfunded = [&](const Term& value) { return sign(amount_for(value)) == 0; };
    if (std::any_of(values.begin(), values.end(), is_unfunded)) return {};
    return Sum().add(reals.exp(log_utility(values, amount_for, reals)));
  }
  if (game.model == Model::concave || game.model == Model::convex) {
    Sum sum;
    for (const Term& value : values) sum.add(reals.power(amount_for(value), power));
    return sum;
  }
  Fraction sum;
  if (game.model == Model::linear) {
    for (const Term& value : values) sum.add(value.amount * amount_for(value));
  } else {  // Peak and distribution sum to 1, so their distance is twice what they do not share.
    const Rational all = total(values);
    for (const Term& value : values) {
      sum.add(std::min(value.amount / all, amount_for(value), less), 2);
    }
    sum.add(Rational(-2));
  }
  return {sum, sum};
}

Bounds<Fraction> bound_fair_share(const Game& game, const Entry& entry, const Rational& power,
                                  const std::optional<Saddle>& saddle, Reals& reals) {
  const Amounts& values = entry.values;
  const Rational one(1);
  const Rational share = game.share(entry).reduced();
  const Rational rest = one - share;
  const std::size_t k = values.size();
  const bool values_all = k == game.alternatives.size();
  const auto [least, greatest] = std::minmax_element(values.begin(), values.end(), has_less_amount);
  const Rational least_value = values_all ? least->amount : Rational();
  const Rational all = total(values);
  const auto g = [&](const Rational& amount) { return reals.power(amount, power); };
  const auto split = [](const Rational& money, std::size_t ways) { return money / Rational(ways); };

  if (game.model == Model::linear) return exactly(share * greatest->amount + rest * least_value);
  if (game.model == Model::leontief) return exactly((values_all && k == 1 ? one : share) / all);
  if (game.model == Model::l1) {
    return exactly(Rational(2) * (std::min(least_value / all, split(rest, k), less) - rest));
  }
  if (game.model == Model::concave) {
    const Rational each = split(share, k);
    return Sum().add(g(each), k - 1).add(g(values_all ? each + rest : each));
  }
  if (game.model == Model::convex) {
    if (!values_all) return Sum().add(g(share));
    if (!less(split(one, k), share)) return Sum().add(g(split(one, k)), k);
    return Sum().add(g(share)).add(g(split(rest, k - 1)), k - 1);
  }
  if (k == 1) return exactly(values_all ? one : share);
  if (saddle) return Sum().add(reals.exp(log_secured(values, share, *saddle, reals)));
  const auto in_proportion = [&](const Term& value) { return share * value.amount / all; };
  return Sum().add(reals.exp(log_utility(values, in_proportion, reals)));
}

}  // namespace checker
