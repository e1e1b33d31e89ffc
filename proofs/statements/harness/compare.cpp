#include "statements/harness/compare.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <variant>

#include "statements/definition/definition.hpp"
#include "statements/definition/grid.hpp"
#include "statements/harness/text.hpp"

namespace statements {
namespace {

void expect_equilibrium(const Game& game, Model model, const Profile& profile,
                        const Distribution& distribution) {
  in_case([&] { return fmt::format("{} in the {} model", text(game, profile), to_string(model)); },
          [&] {
            expect(is_equilibrium_by_definition(game, model, profile),
                   "the engine's answer is an equilibrium");
            expect(sum_of_strategies(game, profile) == distribution,
                   "the engine's profile adds up to the distribution");
          });
}

int halves_of_weight(const Game& game, Index agent) {
  return static_cast<int>(floor(2 * game.weight(agent)).to_int64().value());
}

/// The distributions of the equilibria in which all payments are whole halves of a unit of weight.
///
/// No equilibrium distribution on that grid is missed. Once the distribution is fixed, its
/// equilibria are the solutions of a transport problem, which has a whole one if it has any. In the
/// convex model they are pure.
std::set<Distribution> grid_equilibrium_distributions(const Game& game, Model model) {
  std::vector<Matrix> choices;
  choices.reserve(game.group_count());
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    choices.push_back(
        grid(game.alternative_count(), halves_of_weight(game, agent), game.share(agent)));
  }
  std::set<Distribution> distributions;
  for (const Profile& profile : all_profiles(game, choices)) {
    if (is_equilibrium_by_definition(game, model, profile)) {
      distributions.insert(sum_of_strategies(game, profile));
    }
  }
  return distributions;
}

void expect_decomposition(bool exists, const Game& game, Model model,
                          const Distribution& distribution) {
  for (const auto method : {aliquot::DecomposeMethod::flow, aliquot::DecomposeMethod::lp}) {
    const aliquot::Decomposition found = decompose(game, model, distribution, {.method = method});
    const auto* profile = std::get_if<Profile>(&found.answer);
    expect((profile != nullptr) == exists, "decompose agrees with the search of profiles");
    if (profile != nullptr) {
      expect_equilibrium(game, model, *profile, distribution);
    }
  }
}

}  // namespace

bool all_agents_meet(const Condition& condition, const Game& game, const Profile& profile) {
  const Distribution outcome = sum_of_strategies(game, profile);
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    if (!condition({values_of(game, agent), game.share(agent), strategy_of(game, profile, agent),
                    outcome})) {
      return false;
    }
  }
  return true;
}

Condition pays_only_for(const std::function<bool(const Position&, Index)>& is_allowed) {
  return [is_allowed](const Position& agent) {
    for (Index x = 0; x < agent.strategy.size(); ++x) {
      if (!agent.strategy[x].is_zero() && !is_allowed(agent, x)) {
        return false;
      }
    }
    return true;
  };
}

void for_each_profile(Trial& trial, const Game& game, Model model,
                      const std::function<void(const Profile&)>& check) {
  for (const Profile& profile : trial_profiles(trial.random(), game, model)) {
    in_case(
        [&] { return fmt::format("{} in the {} model", text(game, profile), to_string(model)); },
        [&] { check(profile); });
  }
}

std::string compare_condition(Trial& trial, const Family& family, Model model,
                              const Condition& condition) {
  Sides equilibria;
  family.for_each([&](const Game& game) {
    for_each_profile(trial, game, model, [&](const Profile& profile) {
      const bool truth = is_equilibrium_by_definition(game, model, profile);
      expect(all_agents_meet(condition, game, profile) == truth,
             "the condition agrees with the definition");
      expect(verify(game, model, profile).has_value() != truth,
             "verify agrees with the definition");
      if (is_spot_checked(equilibria.add(truth))) {
        trial.certify_profile(truth, game, model, profile);
      }
    });
  });
  equilibria.expect_both();
  return fmt::format("{} equilibria and {} other profiles", equilibria.yes, equilibria.no);
}

std::string compare_decompositions(Trial& trial, const Family& family, Model model,
                                   const Decider& decider) {
  Sides decomposable;
  family.for_each([&](const Game& game) {
    int steps = 0;
    for (Index agent = 0; agent < game.group_count(); ++agent) {
      steps += halves_of_weight(game, agent);
    }
    const std::set<Distribution> reached = grid_equilibrium_distributions(game, model);
    for (const Distribution& distribution : grid(game.alternative_count(), steps)) {
      in_case([&] { return "the distribution " + text(distribution); },
              [&] {
                const bool truth = reached.contains(distribution);
                expect_decomposition(truth, game, model, distribution);
                expect(!decider || decider(game, distribution) == truth,
                       "the paper's test agrees with the search of profiles");
                if (is_spot_checked(decomposable.add(truth))) {
                  trial.certify_distribution(truth, game, model, distribution);
                }
              });
    }
  });
  decomposable.expect_both();
  return fmt::format("{} distributions that decompose and {} that do not", decomposable.yes,
                     decomposable.no);
}

aliquot::Equilibrium checked_solution(const Game& game, Model model,
                                      const aliquot::SolveOptions& options) {
  aliquot::Equilibrium solution = solve(game, model, options);
  expect_equilibrium(game, model, solution.profile, solution.distribution);
  return solution;
}

Sides compare_orders(Trial& trial, const Family& family, Model model) {
  Sides differing;
  family.for_each([&](const Game& game) {
    std::vector<Index> reverse(game.alternative_count());
    std::iota(reverse.rbegin(), reverse.rend(), Index{0});
    const aliquot::Equilibrium first = checked_solution(game, model);
    const aliquot::Equilibrium second =
        checked_solution(game, model, {.alternative_order = reverse});
    if (is_spot_checked(differing.add(first.distribution != second.distribution))) {
      trial.certify("equilibrium", game, model, first);
    }
  });
  differing.expect_both();
  return differing;
}

std::vector<Profile> convex_equilibria_by_search(const Game& game) {
  std::vector<Profile> profiles = grid_profiles(game, 1);
  std::erase_if(profiles, [&](const Profile& profile) {
    return !is_equilibrium_by_definition(game, Model::convex, profile);
  });
  return profiles;
}

std::vector<Distribution> checked_enumeration(const Game& game) {
  std::set<Distribution> distributions;
  enumerate_convex(game, [&](const aliquot::Equilibrium& found) {
    expect_equilibrium(game, Model::convex, found.profile, found.distribution);
    expect(distributions.insert(found.distribution).second, "no equilibrium is listed twice");
    return true;
  });
  return {distributions.begin(), distributions.end()};
}

}  // namespace statements
