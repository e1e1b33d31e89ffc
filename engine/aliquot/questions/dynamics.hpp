#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot {

struct DynamicsOptions {
  /// By default each agent splits her share equally over what she values.
  std::optional<Profile> start{};
  /// A round that makes a longer numerator or denominator is taken back, and ends the run. The
  /// default is 100,000, or 2^31 over the number of the game's values if that is less.
  std::optional<std::uint64_t> max_bits{};
  Control control{};
};

/// A run of best responses; see docs/dynamics.md.
struct Dynamics {
  enum class Outcome { equilibrium, cycle, running };

  struct Round {
    Distribution distribution;  ///< After it.
    Index moves;                ///< The groups that moved.
    std::uint64_t bits;         ///< Of the longest payment or amount.
    /// In the l1 norm, to the distribution of the equilibrium, if the models have only one.
    std::optional<Rational> distance;
  };

  Outcome outcome = Outcome::running;
  std::vector<Round> rounds{};
  Profile profile{};             ///< After the last of them.
  std::vector<Profile> cycle{};  ///< If it is one: the profiles that repeat, from `profile` on.
  bool passed_max_bits = false;
};

/// "equilibrium", "cycle" or "running".
std::string_view name_of(Dynamics::Outcome outcome);

/// In each round the groups take turns in their order. One whose agents can gain moves as one, to a
/// strategy from which none of them can. Stops after a round that ends in an equilibrium or in an
/// earlier profile. Throws InputError if the start passes a cap.
Dynamics run_dynamics(const Game& game, Model model, std::uint64_t rounds,
                      const DynamicsOptions& options = {});

namespace detail {

/// It keeps a profile within about 500 MB.
std::uint64_t default_max_bits(const Game& game);

}  // namespace detail
}  // namespace aliquot
