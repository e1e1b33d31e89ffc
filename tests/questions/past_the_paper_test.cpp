// verify and decompose under caps and in mixed games, on every profile of a coarse grid.

#include <algorithm>
#include <map>

#include "support/certificates.hpp"
#include "support/checks.hpp"
#include "support/responses.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// Two agents, who pay in quarters of the budget and pass no cap.
std::vector<Profile> quarter_profiles(const Game& game) {
  std::vector<std::vector<Entry>> strategies;
  const Index places = game.alternative_count() + (game.has_caps() ? 1 : 0);
  for (Index first = 0; first < places; ++first) {
    for (Index second = first; second < places; ++second) {
      strategies.push_back({{first, q("1/4")}, {second, q("1/4")}});
      std::erase_if(strategies.back(), [&](const Entry& paid) {
        return paid.alternative == game.alternative_count();
      });
    }
  }
  std::vector<Profile> profiles;
  for (const auto& hers : strategies) {
    for (const auto& his : strategies) {
      Profile profile(game, {hers, his});
      if (error_from([&] { detail::require_distribution(game, distribution_of(game, profile)); }) ==
          "no error") {
        profiles.push_back(std::move(profile));
      }
    }
  }
  return profiles;
}

Game grid_game(Random& random, bool has_caps) {
  Matrix values(2);
  Caps caps;
  for (int x = 0; x < 3; ++x) {
    values[0].emplace_back(random.between(x == 0 ? 1 : 0, 2));
    values[1].emplace_back(random.between(x == 1 ? 1 : 0, 2));
    caps.emplace_back(Rational(random.one_of<int>({0, 1, 1, 1, 2, 2, 4}), 4));
  }
  std::vector models{Model::linear,  Model::leontief, Model::cobb_douglas,
                     Model::concave, Model::ces,      Model::l1};
  if (!has_caps) {
    models.insert(models.end(), {Model::l2, Model::l2, Model::convex});
  }
  Game game = with_models(random, game_of(values), models);
  game.set_caps(has_caps ? caps : Caps());
  return game;
}

}  // namespace

TEST_CASE("verify, decompose and the checker agree with the twin past the paper") {
  constexpr Model unused = Model::leontief;
  Random random(60);
  int stable = 0;
  int short_of_keepers = 0;
  for (int round = 0; round < 90; ++round) {
    const Game game = grid_game(random, round % 3 != 0);
    INFO(json_of(game));
    std::map<Distribution, bool> is_reached;
    for (const Profile& profile : quarter_profiles(game)) {
      const std::optional<Deviation> deviation = verify(game, unused, profile);
      const Distribution distribution = distribution_of(game, profile);
      REQUIRE(is_stable(game, unused, profile) == !deviation);
      check_proved(certificate_of(game, unused, profile, deviation));
      if (deviation) {
        check_not_proved(certificate_of(game, unused, Equilibrium{distribution, profile}));
      }
      is_reached[distribution] |= !deviation;
      stable += deviation ? 0 : 1;
    }
    // Flows have whole solutions, so a distribution is that of an equilibrium just if of one here.
    for (const auto& [distribution, is_decomposable] : is_reached) {
      Decomposition found = decompose(game, unused, distribution);
      CHECK(std::holds_alternative<Profile>(found.answer) == is_decomposable);
      check_proved(certificate_of(game, unused, distribution, found));
      if (const auto* shortfall = std::get_if<Shortfall>(&found.answer)) {
        short_of_keepers += shortfall->with_unspent ? 1 : 0;
        continue;
      }
      for (Index x = 0; x < 3; ++x) {
        found.answer = Shortfall{{x}, 0, 0, game.has_caps() && x > 0};
        check_not_proved(certificate_of(game, unused, distribution, found));
      }
    }
  }
  CHECK(stable > 100);
  CHECK(short_of_keepers > 100);
}

TEST_CASE("no strategy is accepted as better than a best response past the paper") {
  Random random(61);
  for (int round = 0; round < 60; ++round) {
    const Game game = grid_game(random, round % 3 != 0);
    const std::vector<Profile> profiles = quarter_profiles(game);
    for (const Profile& profile : profiles) {
      for (int tries = 0; tries < 6 && !verify(game, Model::l1, profile); ++tries) {
        const std::optional<Deviation> false_claim{
            {0, random.one_of(profiles).strategy(0), {}, {}}};
        check_not_proved(certificate_of(game, Model::l1, profile, false_claim));
      }
    }
  }
}

TEST_CASE("what cannot use caps or mixed models says so") {
  Game game = game_of({{1, 2}, {2, 1}});
  const Equilibrium uncapped = solve(game, Model::leontief);
  check_contains(error_from([&] { fair_share(game, Model::l2, 0); }), "cannot use the l2 model");
  game.set_caps({q("1/3"), std::nullopt});
  const Distribution thirds = numbers("1/3 2/3");
  for (const std::function<void()>& call : std::vector<std::function<void()>>{
           [&] { utilities_at(game, Model::leontief, thirds); },
           [&] { enumerate_convex(game, [](const Equilibrium&) { return true; }); },
           [&] { encoding_bounds(game); }, [&] { with_natural_values(game); },
           [&] { decide_level_set(game, 1, uncapped); },
           [&] { separate(game, 1, numbers("0 0 1/3 2/3")); },
           [&] { decompose(game, Model::leontief, thirds, {.method = DecomposeMethod::lp}); }}) {
    check_contains(error_from(call), "cannot use caps");
  }
  check_contains(error_from([&] { verify(game, Model::leontief, uncapped.profile); }),
                 R"("a" gets "1/2", but its cap is "1/3")");
  CHECK(*cloned_game(game).cap(0) == q("1/3"));
}
