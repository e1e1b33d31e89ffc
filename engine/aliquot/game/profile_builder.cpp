#include "aliquot/game/profile_builder.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {

ProfileBuilder::ProfileBuilder(const Game& game) : game_(game) {
  for (const Rational& share : game.detail().shares) {
    share_ids_.push_back(amounts_.add(share));
  }
  payments_.reserve(game.group_count(), game.group_count() + 8 * game.alternatives().size());
}

void ProfileBuilder::add_checked_strategy(std::span<Entry> strategy) {
  const Index group = payments_.columns.size();
  if (group == game_.group_count()) {
    throw InputError(fmt::format("the game has only {} of agents", counted(group, "group")));
  }
  std::ranges::sort(strategy, {}, &Entry::alternative);
  Rational total;
  for (std::size_t k = 0; k < strategy.size(); ++k) {
    auto& [alternative, amount] = strategy[k];
    if (alternative >= game_.alternative_count()) {
      throw InputError(fmt::format("there is no alternative {}", alternative));
    }
    if (amount.sign() < 0) {
      throw InputError(fmt::format("the payment {} is negative", quote(amount.to_string())));
    }
    if (k + 1 < strategy.size() && strategy[k + 1].alternative == alternative &&
        strategy[k + 1].amount.sign() >= 0) {
      strategy[k + 1].amount += amount;
    } else if (!amount.is_zero()) {
      pay(alternative, amount_id(amount));
      total = total.is_zero() ? amount : total + amount;
    }
  }
  if (game_.has_caps() ? total > game_.share(group) : total != game_.share(group)) {
    throw InputError(fmt::format("the payments add up to {}, but the agent's share is {}",
                                 quote(total.to_string()), quote(game_.share(group).to_string())));
  }
  close_strategy();
}

Profile ProfileBuilder::build() && {
  if (payments_.columns.size() != game_.group_count()) {
    throw InputError(fmt::format("the profile covers {}, but the game has {}",
                                 counted(payments_.columns.size(), "group"), game_.group_count()));
  }
  payments_.numbers = std::move(amounts_).release();
  return Profile(std::move(payments_));
}

Profile pure_profile(const Game& game, const std::vector<Index>& choices) {
  ProfileBuilder builder(game);
  for (const Index alternative : choices) {
    builder.add_pure_strategy(alternative);
  }
  return std::move(builder).build();
}

}  // namespace aliquot::detail
