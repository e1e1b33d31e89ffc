#pragma once

#include "aliquot/game/model.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// For each group, the funded alternatives that its agents may pay for in an equilibrium with this
/// distribution. A profile is an equilibrium exactly when it keeps to them: Proposition 4.1, Lemma
/// 5.2, Theorem 6.2, Lemma 7.1, and Lemma 6.4 in its weighted form, which leaves an agent at most
/// one.
Lists payable_alternatives(const Game& game, Model model, const Distribution& distribution);

}  // namespace aliquot::detail
