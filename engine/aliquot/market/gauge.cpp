#include "aliquot/market/gauge.hpp"

#include <algorithm>

#include "aliquot/base/error.hpp"

namespace aliquot::detail {

Takers Takers::of(std::span<const Index> alternatives, const Prices& prices) {
  std::vector<Rational> terms;
  terms.reserve(alternatives.size());
  for (const Index x : alternatives) {
    terms.push_back(prices[x]);
  }
  return {{alternatives.begin(), alternatives.end()}, sum(terms)};
}

FixedLog Gauge::mark(const Rational& number) const {
  return is_additive() ? part_of_budget(number, fixed_log_bits).to_int64().value()
                       : fixed_log(number);
}

Integer Gauge::part_of_budget(const Rational& number, unsigned bits) const {
  return floor_divide(number.numerator() << bits, number.denominator() * budget_);
}

std::vector<FixedLog> Gauge::marks(std::span<const Rational> numbers) const {
  std::vector<FixedLog> all;
  all.reserve(numbers.size());
  for (const Rational& number : numbers) {
    all.push_back(mark(number));
  }
  return all;
}

/// Newton's method on a piecewise linear function that bends one way. After the first step each
/// goes in the same direction and binds more alternatives, so it ends.
std::optional<Rational> Gauge::clearing_move(Takers& takers, const Prices& prices,
                                             const Rational& money) const {
  while (true) {
    const Rational rest = money - takers.bounds;
    if (takers.open.empty()) {
      if (rest.sign() > 0 && !is_additive()) {
        return std::nullopt;
      }
      takers = Takers::of(takers.bound, prices);
      continue;
    }
    Rational move = is_additive() ? (rest - takers.open_prices) / takers.open.size()
                                  : rest / takers.open_prices;
    if (is_proportional() || !part_anew(takers, prices, move)) {
      return move;
    }
  }
}

bool Gauge::part_anew(Takers& takers, const Prices& prices, const Rational& move) const {
  const Rational least_price = -move;
  const Quotient scale(move, 1);
  const auto is_bound = [&](Index x) {
    return is_additive() ? prices[x] < least_price
                         : cap(x) != nullptr && Quotient(*cap(x), prices[x]) < scale;
  };
  // Takes out of a list those that have changed sides.
  const auto leavers = [&](std::vector<Index>& list, bool were_bound) {
    const auto first = std::partition(list.begin(), list.end(),
                                      [&](Index x) { return is_bound(x) == were_bound; });
    Takers leaving = Takers::of({first, list.end()}, prices);
    list.erase(first, list.end());
    for (const Index x : leaving.open) {
      leaving.bounds += is_additive() ? 0 : *cap(x);
    }
    return leaving;
  };
  const Takers closed = leavers(takers.open, false);
  const Takers opened = leavers(takers.bound, true);
  takers.open.insert(takers.open.end(), opened.open.begin(), opened.open.end());
  takers.bound.insert(takers.bound.end(), closed.open.begin(), closed.open.end());
  takers.open_prices += opened.open_prices - closed.open_prices;
  takers.bounds += closed.bounds - opened.bounds;
  return !closed.open.empty() || !opened.open.empty();
}

void Gauge::join(Takers& takers, const Takers& others, const Rational& move) const {
  takers.open.insert(takers.open.end(), others.open.begin(), others.open.end());
  takers.bound.insert(takers.bound.end(), others.bound.begin(), others.bound.end());
  takers.open_prices += moved(others.open_prices, is_additive() ? move * others.open.size() : move);
  takers.bounds += others.bounds;
}

Levels Gauge::clearing_levels(const Network& network, const Prices& prices, Meter& meter) const {
  if (is_proportional()) {
    return split_into_levels(network, prices, meter);
  }
  const auto divide = [&](std::span<const Index> sinks, const Integer& supply) {
    Takers takers = Takers::of(sinks, prices);
    Division division{{}, clearing_move(takers, prices, supply)};
    ensure(division.ratio.has_value(), "the caps of a level leave room for its money");
    for (const Index x : sinks) {
      division.demands.push_back(take(x, moved(prices[x], *division.ratio)));
    }
    return division;
  };
  return split_into_levels(network, divide, meter);
}

}  // namespace aliquot::detail
