#pragma once

// Comparisons with Definition 3.2 that several statements need. A disagreement is a Surprise, and
// so is a comparison with no case on one side.

#include <functional>
#include <string>
#include <vector>

#include "statements/harness/family.hpp"
#include "statements/harness/surprise.hpp"

namespace statements {

/// What a condition for equilibrium may look at, for one agent.
struct Position {
  Vector values;
  Rational share;
  Vector strategy;
  const Distribution& outcome;
};

using Condition = std::function<bool(const Position&)>;

bool all_agents_meet(const Condition& condition, const Game& game, const Profile& profile);

/// The condition that she pays only for alternatives that `is_allowed`.
Condition pays_only_for(const std::function<bool(const Position&, Index)>& is_allowed);

/// Calls `check` on each of trial_profiles(). A failure gains the profile that caused it.
void for_each_profile(Trial& trial, const Game& game, Model model,
                      const std::function<void(const Profile&)>& check);

/// Every agent meets the condition exactly in the equilibria, and verify() agrees. Returns "N
/// equilibria and M other profiles".
std::string compare_condition(Trial& trial, const Family& family, Model model,
                              const Condition& condition);

/// Another way to tell whether a distribution is that of an equilibrium.
using Decider = std::function<bool(const Game&, const Distribution&)>;

/// decompose(), by flows and by the simplex method, and `decider` if there is one, agree with a
/// search of profiles, on each distribution in whole halves of a unit of weight. Returns "N
/// distributions that decompose and M that do not".
std::string compare_decompositions(Trial& trial, const Family& family, Model model,
                                   const Decider& decider = {});

/// The solver's answer, once it is seen to be an equilibrium with the distribution that it states.
aliquot::Equilibrium checked_solution(const Game& game, Model model,
                                      const aliquot::SolveOptions& options = {});

/// The solver gives an equilibrium with the alternatives as listed, and in reverse. Counts the
/// games by whether the two distributions differ.
Sides compare_orders(Trial& trial, const Family& family, Model model);

/// All equilibria of the convex model, by trying every pure profile. The utility is strictly convex
/// on the approved alternatives, and money elsewhere is lost, so no other strategy is ever best.
std::vector<Profile> convex_equilibria_by_search(const Game& game);

/// The distributions that enumerate_convex() lists, sorted, once each is seen to be that of an
/// equilibrium, and no two to be equal.
std::vector<Distribution> checked_enumeration(const Game& game);

}  // namespace statements
