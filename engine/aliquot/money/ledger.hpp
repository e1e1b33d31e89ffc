#pragma once

#include <cstdint>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/game/equilibrium.hpp"
#include "aliquot/money/purse.hpp"

namespace aliquot::detail {

/// An equilibrium in whole units. Each payment, each agent's total and each alternative's total is
/// its exact value rounded up or down, and they add up to the purse. The alternatives' totals are
/// those of Purse::apportion() whenever any such rounding has them.
///
/// Agents with the same strategy form a team, and one flow decides how many of a team round each
/// payment up. Time and memory therefore do not depend on the counts. See docs/money.md.
class Ledger {
 public:
  /// It keeps a reference to the equilibrium's profile. Under caps it needs one with_refunds().
  Ledger(const Game& game, const Equilibrium& equilibrium, const Purse& purse, Meter& meter);

  /// What each alternative receives.
  const std::vector<Integer>& amounts() const { return amounts_; }

  /// Sets `payments` to what one agent of the group pays, in the order of its strategy. Agents are
  /// counted from 0. Returns how many agents in a row, from her on, are known to pay just that: at
  /// least 1, and possibly more than the group has left.
  std::int64_t payments_of(Index group, std::int64_t agent, std::vector<Integer>& payments) const;

 private:
  struct Team {
    Index first_group;
    std::int64_t size;
  };

  /// Where the first agent of a group sits. The others follow her.
  struct Seat {
    Index team;
    std::int64_t number;
  };

  /// What rounding down leaves to be paid. The last sink takes the units that are not paid after
  /// all, by agents whose totals are rounded down.
  struct Remainders {
    Lists choices;
    std::vector<Integer> supply;
    std::vector<Integer> caps;
  };

  void form_teams(const Game& game);
  Remainders round_down(const Game& game, const Purse& purse);
  void round_up(const Remainders& remainders, const Distribution& distribution, const Purse& purse,
                Meter& meter);

  const SparseRows* strategies_;
  std::vector<Floor> floors_;  ///< For each of the strategies' numbers.
  std::vector<Team> teams_;
  std::vector<Seat> seats_;
  std::vector<std::size_t> first_edge_;  ///< For each team, where its part of `raised_` begins.
  std::vector<Integer> raised_;  ///< For each payment that is not whole, how many round it up.
  std::vector<Integer> amounts_;
};

}  // namespace aliquot::detail
