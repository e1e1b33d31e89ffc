#include "checker/claims/deviation.hpp"

#include <algorithm>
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
  const Amounts& strategy;
  const std::vector<Rational>& distribution;

  bool is_valued(std::size_t x) const { return sign(amount_on(entry.values, x)) > 0; }

  std::string gain_by_moving(const std::string& what, std::size_t from, std::size_t to) const {
    return "would gain by moving " + what + " from " + quote(game.alternatives[from]) + " to " +
           quote(game.alternatives[to]);
  }
};

// For an agent who has failed her test: how much more a best response is worth than her strategy.
std::string gain_by_best_response(const Situation& her) {
  const Preferences& preferences = *rational_preferences(*her.entry.model);
  const Amounts& values = her.entry.values;
  const Others others(her.game, her.distribution, her.strategy);
  const Rational share = her.game.share(her.entry).reduced();
  const Computed best = preferences.best_response(values, others, share);
  const Fraction gain = preferences.payoff(values, others, terms_of(best))
                            .minus(preferences.payoff(values, others, her.strategy));
  if (sign(gain) <= 0) throw std::logic_error("an agent fails her test, but cannot gain");
  return "would gain " + show(gain.reduced()) + " in utility by playing a best response";
}

bool keeps_to_peak(const Situation& her) {
  const Peak peak(her.game, her.entry, her.distribution);
  const auto is_useful = [&](const Term& payment) { return peak.may_pay(payment.alternative); };
  return std::all_of(her.strategy.begin(), her.strategy.end(), is_useful) &&
         (!keeps_money(her.strategy, her.game, her.entry) || peak.may_keep_money());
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
    for (const Term& value : her.entry.values) {
      const std::size_t y = value.alternative;
      if (y != x && (!her.is_valued(x) || less(rest, her.distribution[y]))) {
        return her.gain_by_moving(show(payment), x, y);
      }
    }
  }
  return std::nullopt;
}

}  // namespace

bool can_gain(const Game& game, const Entry& entry, const Amounts& strategy,
              const std::vector<Rational>& distribution) {
  const Situation her{game, entry, strategy, distribution};
  switch (entry.model.value()) {
    case Model::linear:
    case Model::leontief:
    case Model::cobb_douglas:
    case Model::concave:
    case Model::ces:
    case Model::l2:
      return by_levels(her).has_value();
    case Model::l1:
      return !keeps_to_peak(her);
    case Model::convex:
      return by_convexity(her).has_value();
  }
  throw std::logic_error("a model has no test");
}

Deviation find_deviation(const Game& game, const Entry& entry, const Amounts& strategy,
                         const std::vector<Rational>& distribution) {
  if (!can_gain(game, entry, strategy, distribution)) return std::nullopt;
  const Situation her{game, entry, strategy, distribution};
  if (rational_preferences(*entry.model) != nullptr) return gain_by_best_response(her);
  return entry.model == Model::convex ? by_convexity(her) : by_levels(her);
}

}  // namespace checker
