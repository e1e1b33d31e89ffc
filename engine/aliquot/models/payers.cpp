#include "aliquot/models/payers.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/market/pay_out.hpp"
#include "aliquot/models/payable.hpp"

namespace aliquot::detail {
namespace {

/// Levels below their demand get all the money that can reach them, and it is too little. A group
/// with nothing to pay for is no source; then the flow has less than the budget, and some level is
/// such a one. If `frees_indifferent`, the indifferent groups are one source, for every sink.
std::variant<Profile, std::vector<Index>> profile_or_short_sinks(const Game& game,
                                                                 const Payable& payable,
                                                                 const Distribution& amounts,
                                                                 bool frees_indifferent,
                                                                 Meter& meter) {
  const Index unspent = game.alternative_count();
  std::vector<Rational> demands;
  std::vector<Index> funded;
  for (Index x = 0; x < amounts.size(); ++x) {  // Nobody may pay for one that gets nothing.
    demands.push_back(amounts[x].is_zero() ? 1 : amounts[x] * game.detail().total_money);
    if (!amounts[x].is_zero()) {
      funded.push_back(x);
    }
  }
  Lists choices;
  std::vector<Integer> money;
  std::vector<Index> source_of;
  choices.reserve(game.group_count(), payable.alternatives.item_count());
  money.reserve(game.group_count());
  source_of.reserve(game.group_count());
  Index pool = no_index;
  for (Index group = 0; group < game.group_count(); ++group) {
    const auto [may_keep, is_indifferent] = payable.leeways[group];
    if (frees_indifferent && is_indifferent) {
      if (pool == no_index) {
        pool = choices.size();
        choices.append(funded);
        money.emplace_back();
      }
      source_of.push_back(pool);
      money[pool] += game.detail().money[group];
      continue;
    }
    const bool keeps = may_keep && !amounts[unspent].is_zero();
    if (keeps || !payable.alternatives[group].empty()) {
      source_of.push_back(choices.size());
      for (const Index x : payable.alternatives[group]) {
        choices.push(x);
      }
      if (keeps) {
        choices.push(unspent);
      }
      choices.close();
      money.push_back(game.detail().money[group]);
    }
  }
  Levels levels = split_into_levels({choices, money, unspent + 1}, demands, meter);
  std::erase_if(funded, [&](Index x) { return levels.of(x).ratio >= 1; });
  if (!funded.empty()) {
    return funded;
  }
  return pay_out(game, std::move(levels), source_of);
}

}  // namespace

Shortfall balance_of(std::vector<Index> sinks, const Game& game, const Payable& payable,
                     const Distribution& distribution) {
  const bool with_unspent = std::erase(sinks, game.alternative_count()) > 0;
  std::vector<bool> is_listed(game.alternative_count());
  std::vector<Rational> amounts{with_unspent ? 1 - sum(distribution) : 0};
  for (const Index x : sinks) {
    is_listed[x] = true;
    amounts.push_back(distribution[x]);
  }
  Integer money;
  for (Index group = 0; group < game.group_count(); ++group) {
    const auto [may_keep, is_indifferent] = payable.leeways[group];
    if (is_indifferent || (may_keep && with_unspent) ||
        std::ranges::any_of(payable.alternatives[group], [&](Index x) { return is_listed[x]; })) {
      money += game.detail().money[group];
    }
  }
  std::ranges::sort(sinks);
  return {std::move(sinks), sum(amounts), Rational(money, game.detail().total_money), with_unspent};
}

/// An indifferent agent may pay for anything, but is first asked to keep to what she would choose.
std::variant<Profile, Shortfall> decompose_by_flow(const Game& game, Model model,
                                                   const Distribution& distribution, Meter& meter) {
  const Payable payable = payable_at(game, model, distribution);
  Distribution amounts = distribution;
  amounts.push_back(game.has_caps() ? 1 - sum(distribution) : 0);
  auto found = profile_or_short_sinks(game, payable, amounts, false, meter);
  if (!std::holds_alternative<Profile>(found) &&
      std::ranges::any_of(payable.leeways, &Payable::Leeway::is_indifferent)) {
    found = profile_or_short_sinks(game, payable, amounts, true, meter);
  }
  if (auto* const profile = std::get_if<Profile>(&found)) {
    return std::move(*profile);
  }
  return balance_of(std::get<std::vector<Index>>(std::move(found)), game, payable, distribution);
}

}  // namespace aliquot::detail
