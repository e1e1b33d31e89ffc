#include "checker/claims/deviation.hpp"

#include <stdexcept>

#include "checker/claims/best_response.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

using Deviation = std::optional<std::string>;

struct Situation {
  const Game& game;
  const Amounts& values;
  const Amounts& strategy;
  const std::vector<Rational>& distribution;

  bool is_valued(std::size_t x) const { return sign(amount_on(values, x)) > 0; }

  std::string gain_by_moving(const std::string& what, std::size_t from, std::size_t to) const {
    return "would gain by moving " + what + " from " + quote(game.alternatives[from]) + " to " +
           quote(game.alternatives[to]);
  }
};

// The definition of an equilibrium: her best response is worth no more than her strategy.
Deviation by_best_response(const Situation& her, const Preferences& preferences) {
  const Others others(her.distribution, her.strategy);
  const Amounts best = preferences.best_response(her.values, others, total(her.strategy));
  if (best == her.strategy) return std::nullopt;
  const Fraction has = preferences.payoff(her.values, others, her.strategy);
  const Fraction could_have = preferences.payoff(her.values, others, best);
  const std::strong_ordering order = could_have <=> has;
  if (std::is_eq(order)) return std::nullopt;
  if (std::is_lt(order)) throw std::logic_error("a best response is worse than the strategy");
  const Rational gain = could_have.reduced() - has.reduced();
  return "would gain " + show(gain) + " in utility by playing a best response";
}

// She may pay only for valued alternatives of the least `level`.
template <class Level>
Deviation by_least_level(const Situation& her, Level level) {
  std::size_t lowest = her.values.front().alternative;
  Fraction least = level(her.values.front());
  for (const Term& value : her.values) {
    if (Fraction candidate = level(value); candidate < least) {
      least = std::move(candidate);
      lowest = value.alternative;
    }
  }
  for (const Term& payment : her.strategy) {
    const std::size_t x = payment.alternative;
    if (!her.is_valued(x) || least < level(Term{x, amount_on(her.values, x)})) {
      return her.gain_by_moving("some of her money", x, lowest);
    }
  }
  return std::nullopt;
}

// Moving a whole payment to another approved alternative y gains exactly when y has more than the
// payment leaves behind. Of two payments, one always fails this, so she passes only with one.
Deviation by_convexity(const Situation& her) {
  for (const auto& [x, payment] : her.strategy) {
    const Rational rest = her.distribution[x] - payment;
    for (const Term& value : her.values) {
      const std::size_t y = value.alternative;
      if (y != x && (!her.is_valued(x) || less(rest, her.distribution[y]))) {
        return her.gain_by_moving(show(payment), x, y);
      }
    }
  }
  return std::nullopt;
}

}  // namespace

Deviation find_deviation(const Game& game, const Entry& entry, const Amounts& strategy,
                         const std::vector<Rational>& distribution) {
  const Situation her{game, entry.values, strategy, distribution};
  switch (game.model.value()) {
    case Model::linear:
    case Model::leontief:
    case Model::l1:
      return by_best_response(her, *rational_preferences(*game.model));
    case Model::cobb_douglas:
      return by_least_level(her, [&](const Term& value) {
        return Fraction(distribution[value.alternative], value.amount);
      });
    case Model::concave:
      return by_least_level(her, [&](const Term& value) {
        return Fraction(distribution[value.alternative], Rational(1));
      });
    case Model::convex:
      return by_convexity(her);
  }
  throw std::logic_error("a model has no test");
}

}  // namespace checker
