#include "checker/claims/deviation.hpp"

#include <stdexcept>

#include "checker/claims/best_response.hpp"
#include "checker/claims/levels.hpp"
#include "checker/reading/profile.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

using Deviation = std::optional<std::string>;

struct Situation {
  const Game& game;
  const Entry& entry;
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
  const Others others(her.game, her.distribution, her.strategy);
  const Rational share =
      her.game.has_caps() ? her.game.share(her.entry).reduced() : total(her.strategy);
  const Amounts best = preferences.best_response(her.values, others, share);
  if (best == her.strategy) return std::nullopt;
  const Fraction has = preferences.payoff(her.values, others, her.strategy);
  const Fraction could_have = preferences.payoff(her.values, others, best);
  const std::strong_ordering order = could_have <=> has;
  if (std::is_eq(order)) return std::nullopt;
  if (std::is_lt(order)) throw std::logic_error("a best response is worse than the strategy");
  const Rational gain = could_have.reduced() - has.reduced();
  return "would gain " + show(gain) + " in utility by playing a best response";
}

// She must spend all, and where nothing lower has room.
Deviation by_levels(const Situation& her) {
  const Levels levels(her.game, her.entry, her.distribution);
  if (levels.is_indifferent()) return std::nullopt;
  const std::size_t lowest = levels.lowest()->alternative;
  for (const Term& payment : her.strategy) {
    if (!levels.may_pay(payment.alternative)) {
      return her.gain_by_moving("some of her money", payment.alternative, lowest);
    }
  }
  if (!keeps_money(her.strategy, her.game, her.entry)) return std::nullopt;
  return "would gain by paying for " + quote(her.game.alternatives[lowest]) +
         " with money that she keeps";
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
  const Situation her{game, entry, entry.values, strategy, distribution};
  switch (entry.model.value()) {
    case Model::linear:
    case Model::leontief:
    case Model::l1:
      return by_best_response(her, *rational_preferences(*entry.model));
    case Model::cobb_douglas:
    case Model::concave:
    case Model::ces:
    case Model::l2:
      return by_levels(her);
    case Model::convex:
      return by_convexity(her);
  }
  throw std::logic_error("a model has no test");
}

}  // namespace checker
