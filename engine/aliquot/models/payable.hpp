#pragma once

#include <vector>

#include "aliquot/game/model.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// What each group may do in an equilibrium with a given distribution.
struct Payable {
  /// What caps allow an agent besides.
  struct Leeway {
    bool may_keep = false;        ///< Money is of no use to her.
    bool is_indifferent = false;  ///< She has the greatest utility that she can, whatever she pays.
  };

  Lists alternatives;  ///< The funded ones that she may pay for, unless she is indifferent.
  std::vector<Leeway> leeways;
};

/// A profile is an equilibrium exactly when it keeps to this: Proposition 4.1, Lemma 5.2, Theorem
/// 6.2, Lemma 7.1, Lemma 6.4 in its weighted form, and the rules of docs/caps.md.
Payable payable_at(const Game& game, Model model, const Distribution& distribution);

}  // namespace aliquot::detail
