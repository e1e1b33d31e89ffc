#pragma once

// Readers for what users put forward about a game; docs/questions.md has the formats. A path may be
// "-". Faults throw InputError with the file and the place.

#include <string>

#include "aliquot/base/limits.hpp"
#include "aliquot/ellipsoid/oracle.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot {

/// From JSON with the key "distribution", or from a table.
Distribution read_distribution(const std::string& path, const Game& game,
                               const Limits& limits = {});

/// From JSON with the key "profile", or from a table.
Profile read_profile(const std::string& path, const Game& game, const Limits& limits = {});

/// From JSON with the key "point", for separate().
Point read_point(const std::string& path, const Game& game, const Limits& limits = {});

namespace detail {

class Source;

Distribution distribution_from(const Source& source, const Game& game, const Limits& limits);
Profile profile_from(const Source& source, const Game& game, const Limits& limits);

}  // namespace detail
}  // namespace aliquot
