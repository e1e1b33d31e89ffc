// Which equilibrium it is, under caps: the keys "prices" and "factor".
#include "checker/claims/equilibrium.hpp"
#include "checker/claims/levels.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

/// She pays only where her level at the prices is least, and spends all unless that is infinite.
void require_demand(const Game& game, std::size_t k, const Amounts& strategy,
                    const Prices& prices) {
  const Entry& entry = game.entries[k];
  if (entry.model != Model::leontief && entry.model != Model::cobb_douglas &&
      entry.model != Model::concave && entry.model != Model::ces) {
    reject("prices mean nothing in the " + std::string(model_name(*entry.model)) + " model");
  }
  const Gauge gauge(entry);
  std::optional<Fraction> least;
  for (const Term& value : entry.values) {
    if (!prices[value.alternative]) continue;
    Fraction level = gauge.level(value, *prices[value.alternative]);
    if (!least || level < *least) least = std::move(level);
  }
  for (const Term& payment : strategy) {
    const Term* const value = find_term(entry.values, payment.alternative);
    const std::optional<Rational>& price = prices[payment.alternative];
    if (value == nullptr || (least && (!price || *least < gauge.level(*value, *price)))) {
      reject(describe_agent(game, k) + " pays for " +
             quote(game.alternatives[payment.alternative]) +
             ", which is not her best buy at the prices");
    }
  }
  if (least && keeps_money(strategy, game, entry)) {
    reject(describe_agent(game, k) + " keeps money, though she values something of finite price");
  }
}

}  // namespace

Prices read_prices(Json json, const Game& game, const std::vector<Rational>& distribution) {
  Prices prices(distribution.begin(), distribution.end());
  for (const Json price : json.members()) {
    prices[find_alternative(game, price.key(), json)] =
        price.numeral() == "infinite" ? std::nullopt : std::optional(read_number(price));
  }
  return prices;
}

std::string prove_prices(const Prices& prices, const Game& game, const Profile& profile,
                         const std::vector<Rational>& distribution) {
  for (std::size_t x = 0; x < prices.size(); ++x) {
    if (prices[x] && *prices[x] == distribution[x]) continue;
    const std::string price = "the price of " + quote(game.alternatives[x]);
    if (prices[x] && less(*prices[x], distribution[x])) reject(price + " is below its amount");
    if (!game.is_full(x, distribution[x]))
      reject(price + " is above its amount, but it is not full");
  }
  for (std::size_t k = 0; k < profile.size(); ++k) require_demand(game, k, profile[k], prices);
  return "the distribution is the only one that has prices";
}

std::string prove_all_spent(const Rational& factor, const Game& game,
                            const std::vector<Rational>& distribution) {
  const Rational spent = total(distribution) * factor;
  const std::string raised = "with all shares multiplied by " + show(factor) + ", ";
  if (spent == Rational(1)) return raised + "just the real budget is spent";
  if (less(Rational(1), spent)) reject(raised + "more than the real budget is spent");
  for (const Entry& entry : game.entries) {
    for (const auto& [x, value] : entry.values) {
      if (!game.is_full(x, distribution[x])) {
        reject(raised + "money is left, though " + quote(game.alternatives[x]) + " is not full");
      }
    }
  }
  return raised + "all that is valued is full";
}

}  // namespace checker
