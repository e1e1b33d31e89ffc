#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <utility>

#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// The bit complexity of a game and its Leontief equilibrium, beside Lemma 5.4's bounds. Utilities
/// and bounds are those of the game with_natural_values().
struct Lengths {
  std::uint64_t input;   ///< The encoding length of all counts, weights and positive values.
  std::uint64_t answer;  ///< That of the distribution, and of a utility for each group.
  std::uint64_t answer_bound;
  std::uint64_t denominator;  ///< The bits of the distribution's longest denominator.
  std::uint64_t denominator_bound;

  std::array<std::pair<std::string_view, std::uint64_t>, 5> named() const {
    return {{{"input_length", input},
             {"answer_length", answer},
             {"answer_length_bound", answer_bound},
             {"denominator_bits", denominator},
             {"denominator_bits_bound", denominator_bound}}};
  }
};

Lengths lengths_of(const Game& game, const Distribution& equilibrium);

}  // namespace aliquot::detail
