#pragma once

#include <utility>
#include <vector>

#include "aliquot/game/game.hpp"

namespace aliquot {

/// What each alternative receives, of a budget of 1.
using Distribution = std::vector<Rational>;

/// A strategy for each group of a game, which each one agent of the group plays.
class Profile {
 public:
  Profile() = default;

  /// Throws InputError unless there is a strategy for each group, whose payments are not negative
  /// and add up to the share of one agent, or under caps to at most that. Repeats add up, and zeros
  /// are dropped.
  Profile(const Game& game, const std::vector<std::vector<Entry>>& strategies);

  explicit Profile(detail::SparseRows payments) : payments_(std::move(payments)) {}

  Index group_count() const { return payments_.columns.size(); }

  /// The positive payments of one agent, in the order of the alternatives.
  std::vector<Entry> strategy(Index group) const { return payments_.entries(group); }

  const detail::SparseRows& detail() const { return payments_; }

 private:
  detail::SparseRows payments_;
};

/// The sum of all agents' strategies.
Distribution distribution_of(const Game& game, const Profile& profile);

namespace detail {

/// With each payment multiplied by the factor.
Profile scaled(const Profile& profile, const Rational& factor);

}  // namespace detail
}  // namespace aliquot
