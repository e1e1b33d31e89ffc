#pragma once

#include <optional>
#include <vector>

#include "aliquot/game/utility.hpp"

namespace aliquot {

/// How one agent of a group gains.
struct Deviation {
  Index group;
  std::vector<Entry> best_response;
  Enclosure utility;  ///< Hers in the profile.
  Enclosure gain;     ///< Its lower bound is positive.
};

/// Nothing if the profile is an equilibrium, and otherwise the deviation of the first group that
/// has one. The options affect only how the gain is measured. Throws InputError for a profile that
/// passes a cap.
std::optional<Deviation> verify(const Game& game, Model model, const Profile& profile,
                                const UtilityOptions& options = {});

namespace detail {

/// The same, for a caller who has summed the profile.
std::optional<Deviation> verify_at(const Game& game, Model model, const Profile& profile,
                                   const Distribution& distribution, const UtilityOptions& options);

}  // namespace detail
}  // namespace aliquot
