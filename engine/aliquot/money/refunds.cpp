#include "aliquot/money/refunds.hpp"

#include <utility>

#include "aliquot/game/profile_builder.hpp"

namespace aliquot::detail {

Distribution with_unspent(const Game& game, const Distribution& distribution,
                          const std::optional<Purse>& purse) {
  Distribution settled = distribution;
  for (Index x = 0; purse && x < settled.size(); ++x) {
    const Floor amount = purse->floor_of(settled[x]);
    if (game.cap(x) != nullptr && !amount.is_exact &&
        purse->unit() * amount.ceiling() > *game.cap(x) * purse->budget()) {
      settled[x] = Rational(amount.units, purse->units());
    }
  }
  settled.push_back(1 - sum(settled));
  return settled;
}

Equilibrium with_refunds(const Game& game, const Equilibrium& equilibrium, Distribution settled) {
  const Rational factor = equilibrium.factor.value_or(1);
  const Rational spent = sum(equilibrium.distribution);
  const Rational real_part = spent == 1 ? 0 : (1 - spent) / (factor - spent);
  ProfileBuilder builder(game);
  for (Index group = 0; group < game.group_count(); ++group) {
    Rational kept = game.share(group) * factor;
    Rational rounded_off;
    for (auto [x, payment] : equilibrium.profile.strategy(group)) {
      kept -= payment;
      if (settled[x] != equilibrium.distribution[x]) {
        rounded_off += payment;
        payment *= settled[x] / equilibrium.distribution[x];
        rounded_off -= payment;
      }
      if (!payment.is_zero()) {
        builder.pay(x, builder.amount_id(payment));
      }
    }
    if (const Rational refund = kept * real_part + rounded_off; !refund.is_zero()) {
      builder.pay(game.alternative_count(), builder.amount_id(refund));
    }
    builder.close_strategy();
  }
  return {std::move(settled), std::move(builder).build()};
}

}  // namespace aliquot::detail
