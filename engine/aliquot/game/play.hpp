#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// A profile that changes one group at a time. A move costs nothing for the alternatives that the
/// group neither values nor pays for.
class Play {
 public:
  /// Each agent splits her share equally over what she values. Where that would pass a cap, all
  /// payments for the alternative shrink by one factor.
  Play(const Game& game, Model model);

  Play(const Game& game, Model model, const Profile& profile);

  const Distribution& distribution() const { return distribution_; }
  Profile profile() const;

  /// If an agent of the group can gain, moves the group as one to a strategy from which none of
  /// them can, and returns the length in bits of the longest of its payments and their totals.
  std::optional<std::uint64_t> move(Index group);

  bool is_equilibrium();

  /// The length of the longest payment or amount.
  std::uint64_t bits() const;

  std::uint64_t hash() const;
  bool operator==(const Play& other) const { return payments_ == other.payments_; }

 private:
  void shift(const std::vector<Entry>& payments, int sign);
  std::optional<std::vector<Entry>> better_payments(Index group) const;

  const Game* game_;
  Model model_;
  std::vector<std::vector<Entry>> payments_;  ///< Of each group in all.
  Distribution distribution_;
};

}  // namespace aliquot::detail
