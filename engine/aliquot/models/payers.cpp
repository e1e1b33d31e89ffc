#include "aliquot/models/payers.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/market/pay_out.hpp"
#include "aliquot/models/payable.hpp"

namespace aliquot::detail {

Shortfall balance_of(std::vector<Index> alternatives, const Game& game, const Lists& payable,
                     const Distribution& distribution) {
  std::vector<bool> is_listed(game.alternative_count());
  std::vector<Rational> amounts;
  for (const Index x : alternatives) {
    is_listed[x] = true;
    amounts.push_back(distribution[x]);
  }
  Integer money;
  for (Index group = 0; group < game.group_count(); ++group) {
    if (std::ranges::any_of(payable[group], [&](Index x) { return is_listed[x]; })) {
      money += game.detail().money[group];
    }
  }
  std::ranges::sort(alternatives);
  return {std::move(alternatives), sum(amounts), Rational(money, game.detail().total_money)};
}

/// Levels below their demand get all the money that can reach them, and it is too little. A group
/// with nothing to pay for is no source; then the flow has less than the budget, and some level is
/// such a one.
std::variant<Profile, Shortfall> decompose_by_flow(const Game& game, Model model,
                                                   const Distribution& distribution, Meter& meter) {
  const Lists payable = payable_alternatives(game, model, distribution);
  std::vector<Rational> demands;
  for (const Rational& amount : distribution) {  // Nobody may pay for one that gets nothing.
    demands.push_back(amount.is_zero() ? 1 : amount * game.detail().total_money);
  }
  Lists choices;
  std::vector<Integer> money;
  choices.reserve(payable.size(), payable.item_count());
  money.reserve(payable.size());
  for (Index group = 0; group < game.group_count(); ++group) {
    if (!payable[group].empty()) {
      choices.append(payable[group]);
      money.push_back(game.detail().money[group]);
    }
  }
  Levels levels = split_into_levels({choices, money, game.alternative_count()}, demands, meter);

  std::vector<Index> underfunded;
  for (Index x = 0; x < game.alternative_count(); ++x) {
    if (!distribution[x].is_zero() && levels.of(x).ratio < 1) {
      underfunded.push_back(x);
    }
  }
  if (underfunded.empty()) {
    return pay_out(game, std::move(levels));
  }
  return balance_of(std::move(underfunded), game, payable, distribution);
}

}  // namespace aliquot::detail
