#include <algorithm>
#include <set>

#include "support/certificates.hpp"
#include "support/checks.hpp"
#include "support/definition.hpp"
#include "support/reading.hpp"

using namespace aliquot;
using namespace support;

namespace {

std::vector<Distribution> all_convex(const Game& game) {
  std::vector<Distribution> found;
  CHECK(enumerate_convex(game, [&](const Equilibrium& equilibrium) {
    found.push_back(equilibrium.distribution);
    return true;
  }));
  return found;
}

/// Returns whether the profile is an equilibrium.
bool check_verify(const Game& game, Model model, const Profile& profile) {
  const std::optional<Deviation> deviation = verify(game, model, profile);
  CHECK(!deviation == is_equilibrium_by_definition(game, model, profile));
  check_proved(certificate_of(game, model, profile, deviation));
  if (deviation) {
    check_not_proved(certificate_of(game, model, profile, std::optional<Deviation>()));
    Deviation idle = *deviation;
    idle.best_response = profile.strategy(idle.group);
    check_not_proved(certificate_of(game, model, profile, std::optional(idle)));
    return false;
  }
  for (Index x = 0; x < game.alternative_count(); ++x) {
    for (const Rational& amount : {game.share(0), 2 * game.share(0)}) {
      const Deviation forged{0, {{x, amount}}, {}, {}};
      check_not_proved(certificate_of(game, model, profile, std::optional(forged)));
    }
  }
  return true;
}

/// Returns whether the distribution decomposes. Either answer is proved without the engine's
/// lemmas.
bool check_decompose(const Game& game, Model model, const Distribution& distribution) {
  const Decomposition by_flow = decompose(game, model, distribution);
  const Decomposition by_lp = decompose(game, model, distribution, {.method = DecomposeMethod::lp});
  CHECK(by_flow.answer.index() == by_lp.answer.index());
  for (const Decomposition* result : {&by_flow, &by_lp}) {
    check_proved(certificate_of(game, model, distribution, *result));
    if (const auto* profile = std::get_if<Profile>(&result->answer)) {
      CHECK(is_equilibrium_by_definition(game, model, *profile));
      CHECK(sum_of_strategies(game, *profile) == distribution);
    }
  }
  const bool decomposes = std::holds_alternative<Profile>(by_flow.answer);
  Shortfall forged;
  for (Index x = 0; decomposes && x < game.alternative_count(); ++x) {
    forged.alternatives.push_back(x);
    check_not_proved(certificate_of(game, model, distribution, Decomposition{forged}));
  }
  return decomposes;
}

}  // namespace

TEST_CASE("verify and decompose agree with the definition on a grid of profiles") {
  Random random(8);
  for (const Model model : all_models) {
    std::array<int, 2> verdicts{};
    std::array<int, 2> decompositions{};
    for (int round = 0; round < 12; ++round) {
      const Game game = random_game(random, 2, 3, Values::small, Weights::small);
      INFO(json_of(game, model));
      std::vector<Profile> profiles = grid_profiles(game, 2);
      profiles.push_back(solve(game, model).profile);
      for (const Profile& profile : profiles) {
        const bool is_equilibrium = check_verify(game, model, profile);
        const bool decomposes = check_decompose(game, model, distribution_of(game, profile));
        CHECK((decomposes || !is_equilibrium));
        ++verdicts.at(is_equilibrium ? 1 : 0);
        ++decompositions.at(decomposes ? 1 : 0);
      }
    }
    CHECK(std::min({verdicts[0], verdicts[1], decompositions[0], decompositions[1]}) >= 12);
  }
}

TEST_CASE("a gain is measured, however small") {
  const Game game = game_of({{1, 1}});
  const Profile uneven(game, {{{0, q("1/2") + q("1e-60")}, {1, q("1/2") - q("1e-60")}}});
  CHECK(verify(game, Model::leontief, uneven)->gain == detail::exactly(q("1e-60")));
  const Enclosure gain = verify(game, Model::cobb_douglas, uneven)->gain;
  CHECK((gain.lower > q("0.999e-120") && gain.upper < q("1.001e-120")));
}

TEST_CASE("Example 7.2's distributions decompose, and their midpoint does not") {
  const Game game = game_of({{3, 3, 0, 4}, {2, 2, 6, 0}, {2, 2, 6, 0}});
  CHECK(check_decompose(game, Model::l1, numbers("3/10 2/10 14/30 1/30")));
  CHECK(check_decompose(game, Model::l1, numbers("2/10 3/10 14/30 1/30")));
  CHECK_FALSE(check_decompose(game, Model::l1, numbers("1/4 1/4 14/30 1/30")));
  check_contains(error_from([&] { decompose(game, Model::l1, numbers("1/4 0 0 0")); }),
                 "adds up to");
}

TEST_CASE("enumeration agrees with trying every pure profile, and wrong lists are refused") {
  Random random(9);
  for (int round = 0; round < 150; ++round) {
    const Game game = random_game(random, 4, 4, Values::approvals, static_cast<Weights>(round % 2));
    INFO(json_of(game));
    std::multiset<Distribution> expected;
    std::optional<Distribution> other;
    for (const Profile& profile : grid_profiles(game, 1)) {
      if (is_equilibrium_by_definition(game, Model::convex, profile)) {
        expected.insert(distribution_of(game, profile));
      } else {
        other = distribution_of(game, profile);
      }
    }
    std::vector<Distribution> found = all_convex(game);
    CHECK(std::multiset(found.begin(), found.end()) == expected);
    check_proved(certificate_of(game, found));
    found.push_back(other.value_or(found.front()));
    check_not_proved(certificate_of(game, found));
    found.pop_back();
    found.erase(found.begin() + random.between(0, static_cast<int>(found.size()) - 1));
    check_not_proved(certificate_of(game, found));
  }
}

TEST_CASE("Example 6.9 has m! equilibria, and the product for disjoint sets") {
  std::size_t factorial = 1;
  for (unsigned m = 1; m <= 5; ++m) {
    Matrix subsets(1U << m);
    for (unsigned set = 0; set < subsets.size(); ++set) {
      for (unsigned x = 0; x < m; ++x) {
        subsets[set].emplace_back(set >> x & 1U);
      }
    }
    subsets.erase(subsets.begin());
    CHECK(all_convex(game_of(subsets)).size() == (factorial *= m));
  }
  CHECK(all_convex(game_of({{1, 1, 0, 0, 0, 0}, {0, 0, 1, 1, 1, 0}, {0, 0, 0, 0, 0, 1}})).size() ==
        6);
}

TEST_CASE("enumeration does not try all orders, and stops when asked") {
  Matrix loners(60, std::vector<Rational>(60));
  for (std::size_t k = 0; k < loners.size(); ++k) {
    loners[k][k] = 1;
  }
  check_proved(certificate_of(game_of(loners), all_convex(game_of(loners))));

  // Forty agents choose freely, but only after three lighter ones who together hold more.
  Matrix pairs(43, std::vector<Rational>(82));
  std::vector<Rational> weights(43, 2);
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    const std::size_t first = 2 * std::min<std::size_t>(k, 40);
    pairs[k][first] = pairs[k][first + 1] = 1;
    weights[k] = k < 40 ? 2 : 1;
  }
  check_not_proved(certificate_of(game_of(pairs, weights), std::vector<Distribution>()));
  CHECK_FALSE(enumerate_convex(game_of({{1, 1}}), [](const Equilibrium&) { return false; }));
}

TEST_CASE("the linear equilibrium chosen for welfare beats every other") {
  Random random(10);
  const auto welfare = [](const Game& game, const Distribution& outcome) {
    Rational total;
    for (Index group = 0; group < game.group_count(); ++group) {
      total += game.count(group) * utility_by_definition(game, Model::linear, group, outcome);
    }
    return total;
  };
  for (int round = 0; round < 40; ++round) {
    const Game game = random_game(random, 3, 4, Values::small, Weights::small);
    Rational best;
    for (const Profile& profile : grid_profiles(game, 1)) {
      if (is_equilibrium_by_definition(game, Model::linear, profile)) {
        best = std::max(best, welfare(game, distribution_of(game, profile)));
      }
    }
    const Equilibrium chosen = solve(game, Model::linear, {.greatest_welfare = true});
    CHECK(is_equilibrium_by_definition(game, Model::linear, chosen.profile));
    CHECK(welfare(game, chosen.distribution) == best);
  }
}

TEST_CASE("orders change the l1 and convex equilibria") {
  CHECK(solve(game_of({{1, 1}}), Model::convex, {.alternative_order = {1}}).distribution ==
        numbers("0 1"));
  const Game game = game_of({{1, 1, 0}, {1, 0, 1}});
  CHECK(solve(game, Model::l1).distribution == numbers("1/2 0 1/2"));
  CHECK(solve(game, Model::l1, {.group_order = {1}}).distribution == numbers("1/2 1/2 0"));
  CHECK(solve(game, Model::l1, {.alternative_order = {2, 1}}).distribution == numbers("0 1/2 1/2"));
  CHECK_THROWS_AS(solve(game, Model::l1, {.alternative_order = {1, 1}}), InputError);
  CHECK_THROWS_AS(solve(game, Model::leontief, {.alternative_order = {1}}), InputError);
}
