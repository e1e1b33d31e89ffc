#pragma once

#include <optional>
#include <vector>

#include "aliquot/exact/enclosure.hpp"
#include "aliquot/game/model.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot {

struct UtilityOptions {
  /// The concave and convex models use g(t) = t^power: below 1, by default 1/2, for the one, and
  /// above 1 and up to 1000, by default 2, for the other. Any other throws InputError.
  std::optional<Rational> power{};
  /// The working precision where a result is irrational.
  unsigned bits = 96;
};

/// The utility of an agent of the group. It is exact in the linear, Leontief, l1 and l2 models, and
/// for an integer power. Cobb-Douglas exponents are scaled to sum to 1, and the l2 distance is
/// squared, which changes no preference.
Enclosure utility(const Game& game, Model model, Index group, const Distribution& distribution,
                  const UtilityOptions& options = {});

/// The utility that she can secure whatever the others do (Definition 3.3). Throws InputError for a
/// game with caps, or with other models than one of the paper's.
Enclosure fair_share(const Game& game, Model model, Index group,
                     const UtilityOptions& options = {});

/// A fair share. Where it has no closed form, the two vectors prove its bounds, and have an amount
/// for each alternative; otherwise they are empty.
struct FairShare {
  Enclosure bounds;
  std::vector<Rational> strategy{};  ///< Hers.
  std::vector<Rational> lottery{};   ///< The odds that all the others pay for each alternative.
};

namespace detail {

FairShare witnessed_fair_share(const Game& game, Model model, Index group,
                               const UtilityOptions& options);

/// The power in use; 1 for a model that has none.
Rational power_of(Model model, const UtilityOptions& options);

/// The same for one group. In a mixed game, a power is for those agents who have one.
Rational power_of(const Game& game, Model model, Index group, const UtilityOptions& options);

Rational total_of(const std::vector<Entry>& entries);

/// The entries over their total: a peak, or Cobb-Douglas exponents.
std::vector<Entry> normalised(std::vector<Entry> entries);

/// Throws std::invalid_argument unless the game has that group.
void require_group(const Game& game, Index group);

/// Throws InputError unless it has an amount for each alternative, none negative, that sum to 1.
/// Under caps they may sum to less, and none may pass its cap.
void require_distribution(const Game& game, const Distribution& distribution);

}  // namespace detail
}  // namespace aliquot
