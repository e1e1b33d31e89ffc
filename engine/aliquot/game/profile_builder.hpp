#pragma once

#include <span>
#include <vector>

#include "aliquot/exact/number_pool.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// Makes a Profile, one group after another.
class ProfileBuilder {
 public:
  explicit ProfileBuilder(const Game& game);

  Index amount_id(const Rational& amount) { return amounts_.add(amount); }

  /// Adds a payment of each one agent to the open strategy. Alternatives come in increasing order.
  void pay(Index alternative, Index amount_id) { payments_.push(alternative, amount_id); }
  void close_strategy() { payments_.columns.close(); }

  /// Adds the strategy that spends the whole share on one alternative.
  void add_pure_strategy(Index alternative) {
    pay(alternative, share_ids_[game_.detail().weight_ids[payments_.columns.size()]]);
    close_strategy();
  }

  /// Adds a strategy from outside, which it sorts in place. Throws InputError if the next group
  /// cannot play it.
  void add_checked_strategy(std::span<Entry> strategy);

  /// Throws InputError if a group has no strategy.
  Profile build() &&;

 private:
  const Game& game_;
  SparseRows payments_;
  NumberPool amounts_;
  std::vector<Index> share_ids_;
};

/// The profile in which each group spends everything on its choice.
Profile pure_profile(const Game& game, const std::vector<Index>& choices);

}  // namespace aliquot::detail
