#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "aliquot/game/equilibrium.hpp"
#include "aliquot/welfare/optimum.hpp"

namespace aliquot {

struct AuditOptions {
  Control control{};
  bool guess = true;  ///< Whether floating point may propose starting points.
  /// For m alternatives and k values in all, the game's size is m (k + m²). Past this, LimitError.
  std::uint64_t max_size = 1'000'000'000;
};

namespace detail {

struct AuditWitness {
  std::optional<Profile> profile;  ///< If an equilibrium was audited.
  Optimum above_floors;
  Optimum overall;
  std::optional<Profile> worst_profile;
};

}  // namespace detail

/// How good a distribution is. Welfare is the sum of all agents' utilities, where that of an l1
/// agent is the overlap with her peak; see docs/audit.md.
struct Audit {
  Distribution distribution;
  Rational welfare{};

  /// Nothing if the distribution is Pareto efficient. Otherwise an efficient one, which has the
  /// greatest welfare of all that leave nobody worse off.
  std::optional<Distribution> dominated_by{};
  std::vector<Index> gainers{};  ///< The groups that are better off there.

  Distribution optimum{};  ///< One of the greatest welfare.
  Rational greatest_welfare{};

  /// The greatest welfare over that of the worst equilibrium. It is known for games without caps in
  /// which all agents are linear, or all Leontief.
  std::optional<Rational> price_of_anarchy{};

  Work work{};
  detail::AuditWitness detail{};
};

/// For linear, Leontief and l1 agents, in any mixture. Throws InputError for other models, or if
/// the distribution is none of this game.
Audit audit(const Game& game, Model model, const Distribution& distribution,
            const AuditOptions& options = {});

/// The same for what solve() has returned. The certificate then shows that it is an equilibrium,
/// unless the shares were raised by a factor.
Audit audit(const Game& game, Model model, const Equilibrium& equilibrium,
            const AuditOptions& options = {});

namespace detail {

bool has_auditable_models(const Game& game, Model model);

/// Whether some agent's overlap ranks distributions otherwise than her utility does.
bool overlap_differs(const Game& game, Model model);

/// As AuditOptions::max_size counts it.
Integer audit_size(const Game& game);

/// Throws at once what audit() would for this game.
void require_auditable(const Game& game, Model model, const AuditOptions& options);

/// The number of agents in these groups.
std::int64_t agents_in(const Game& game, const std::vector<Index>& groups);

}  // namespace detail
}  // namespace aliquot
