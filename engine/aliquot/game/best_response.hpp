#pragma once

#include <vector>

#include "aliquot/game/model.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot {

/// A best strategy for one agent of the group, while all other agents keep theirs, those of her own
/// group included. In the concave and convex models it is best for every g. Under caps she keeps
/// only what is of no use to her.
std::vector<Entry> best_response(const Game& game, Model model, const Profile& profile,
                                 Index group);

namespace detail {

/// The same, given what the others pay for each alternative, and the money to be spent.
std::vector<Entry> best_response(const Game& game, Model model, const Distribution& others,
                                 Index group, const Rational& money);

/// The distribution with a strategy added (sign 1) or taken out (sign -1).
Distribution shifted(Distribution distribution, const std::vector<Entry>& strategy, int sign);

}  // namespace detail
}  // namespace aliquot
