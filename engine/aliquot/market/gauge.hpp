#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "aliquot/exact/logarithm.hpp"
#include "aliquot/exact/quotient.hpp"
#include "aliquot/flow/levels.hpp"
#include "aliquot/game/game.hpp"

namespace aliquot::detail {

/// A number for each alternative, in units of money.
using Prices = std::vector<Rational>;

/// Some alternatives that move together, parted by whether they take their prices or their bounds.
/// The parting is a first try, which Gauge::clearing_move() corrects; a good one saves long sums.
struct Takers {
  /// With all of them open.
  static Takers of(std::span<const Index> alternatives, const Prices& prices);

  std::vector<Index> open;
  Rational open_prices;
  std::vector<Index> bound{};
  Rational bounds{};
};

/// All that differs between markets: how a price is held against a value, and what an alternative
/// takes at its price. A buyer pays where the gap from value to price is least.
///
///     gauge        gap            a move           takes
///     ratios       price / value  scales prices    its price, up to its cap
///     differences  price - value  shifts prices    its price, or 0 if that is negative
///
/// A move leaves the order of the gaps among the moved alternatives as it was.
class Gauge {
 public:
  /// Prices and caps are positive.
  static Gauge of_ratios(Caps caps = {}) { return {std::move(caps), 0}; }

  /// No value is above `budget`.
  static Gauge of_differences(Integer budget) { return {{}, std::move(budget)}; }

  bool is_additive() const { return !budget_.is_zero(); }

  /// Whether a move scales what each alternative takes.
  bool is_proportional() const { return !is_additive() && caps_.empty(); }

  /// Null if it has none.
  const Rational* cap(Index x) const { return !caps_.empty() && caps_[x] ? &*caps_[x] : nullptr; }

  Rational no_move() const { return is_additive() ? 0 : 1; }

  Rational moved(const Rational& price, const Rational& move) const {
    return is_additive() ? price + move : price * move;
  }

  /// The move that takes `from` to `to`.
  Rational gap(const Rational& to, const Rational& from) const {
    return is_additive() ? to - from : to / from;
  }

  // Gaps that are only to be compared.
  Quotient rough_gap(const Rational& to, const Rational& from) const {
    return is_additive() ? Quotient::of_difference(to, from) : Quotient(to, from);
  }
  void widen(Quotient& gap, const Quotient& by) const { is_additive() ? gap += by : gap *= by; }

  /// Where a number lies on a line along which moves add, to within fixed_log_error: its
  /// logarithm, or its part of the budget.
  FixedLog mark(const Rational& number) const;
  std::vector<FixedLog> marks(std::span<const Rational> numbers) const;

  /// By differences: in units of 2^-bits, rounded down.
  Integer part_of_budget(const Rational& number, unsigned bits) const;

  Rational take(Index x, const Rational& price) const {
    return cap(x) != nullptr && price > *cap(x) ? *cap(x) : price.sign() < 0 ? 0 : price;
  }

  /// A move after which they take just `money`. Nothing if their caps add up to less.
  std::optional<Rational> clearing_move(Takers& takers, const Prices& prices,
                                        const Rational& money) const;

  /// Adds `others`, whose prices have made this move.
  void join(Takers& takers, const Takers& others, const Rational& move) const;

  /// Levels whose ratios are their clearing moves. Any sources must hold less than the caps of
  /// their choices.
  Levels clearing_levels(const Network& network, const Prices& prices, Meter& meter) const;

 private:
  Gauge(Caps caps, Integer budget) : caps_(std::move(caps)), budget_(std::move(budget)) {}

  /// Parts them as they would be after the move, and returns whether that changed anything.
  bool part_anew(Takers& takers, const Prices& prices, const Rational& move) const;

  Caps caps_;
  Integer budget_;
};

}  // namespace aliquot::detail
