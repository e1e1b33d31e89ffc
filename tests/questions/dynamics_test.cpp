#include <algorithm>
#include <array>

#include "aliquot/game/play.hpp"
#include "aliquot/models/payable.hpp"
#include "support/certificates.hpp"
#include "support/checks.hpp"
#include "support/definition.hpp"
#include "support/files.hpp"
#include "support/responses.hpp"

using namespace aliquot;
using namespace support;

namespace {

using Ending = Dynamics::Outcome;

Game any_mixture(Random& random, bool has_caps) {
  std::vector models{Model::linear,  Model::leontief, Model::cobb_douglas,
                     Model::concave, Model::ces,      Model::l1};
  if (!has_caps) {
    models.insert(models.end(), {Model::l2, Model::convex, Model::convex});
  }
  Game game = with_models(random, random_game(random, 4, 4, Values::small, Weights::small), models);
  game.set_caps(has_caps ? random_caps(random, game) : Caps());
  return game;
}

/// Whether one agent of the group can gain, by the rule that `verify` and the checker share.
bool can_gain(const Game& game, const Profile& profile, Index group) {
  const detail::Payable payable =
      detail::payable_at(game, Model::leontief, distribution_of(game, profile));
  const auto [may_keep, is_indifferent] = payable.leeways[group];
  const bool keeps = detail::total_of(profile.strategy(group)) < game.share(group);
  return !is_indifferent &&
         ((keeps && !may_keep) ||
          !std::ranges::includes(payable.alternatives[group], profile.detail().columns[group]));
}

/// Each agent pays what fits for one alternative, which she need not value.
Profile careless_profile(Random& random, const Game& game) {
  std::vector<std::vector<Entry>> strategies;
  for (Index group = 0; group < game.group_count(); ++group) {
    const auto x = static_cast<Index>(random.between(1, 12)) % game.alternative_count();
    const Rational room = game.cap(x) != nullptr ? *game.cap(x) / game.agent_count() : 1;
    strategies.push_back({{x, std::min(room, game.share(group))}});
  }
  return {game, strategies};
}

}  // namespace

TEST_CASE("Example 6.1 ends in a certified cycle") {
  const Game game = read_election(source_path("docs/examples/chase.json")).game;
  const Dynamics run = run_dynamics(game, Model::concave, 100);
  CHECK(run.outcome == Ending::cycle);
  CHECK(run.cycle.size() == 2);
  Matrix path;
  for (const Dynamics::Round& round : run.rounds) {
    path.push_back(round.distribution);
    CHECK(!round.distance);
  }
  CHECK(path == Matrix{numbers("3/4 1/4"), numbers("0 1"), numbers("1 0"), numbers("0 1")});
  check_contains(certificate_of(game, Model::concave, run), R"("claim": "cycle")");
  check_proved(certificate_of(game, Model::concave, run));
  CHECK(run_dynamics(game, Model::concave, 3).outcome == Ending::running);
  CHECK(run_dynamics(game, Model::concave, 9, {.start = run.profile}).rounds.size() == 2);
}

TEST_CASE("a group moves just if its agents can gain, and then they cannot") {
  Random random(153);
  int moves = 0;
  for (int round = 0; round < 300; ++round) {
    const Game game = any_mixture(random, round % 2 == 0);
    INFO(json_of(game));
    detail::Play play = round % 3 == 0
                            ? detail::Play(game, Model::leontief)
                            : detail::Play(game, Model::leontief, careless_profile(random, game));
    for (Index turn = 0; turn < 2 * game.group_count(); ++turn) {
      const Index group = turn % game.group_count();
      const bool could_gain = can_gain(game, play.profile(), group);
      CHECK(play.move(group).has_value() == could_gain);
      CHECK(!can_gain(game, play.profile(), group));
      CHECK(play.distribution() == sum_of_strategies(game, play.profile()));
      moves += could_gain ? 1 : 0;
    }
  }
  CHECK(moves > 300);
}

TEST_CASE("each end of a run agrees with the twin, and is proved") {
  Random random(154);
  std::array<int, 3> ends{};
  for (int round = 0; round < 200; ++round) {
    const Game game = any_mixture(random, round % 4 == 0);
    INFO(json_of(game));
    const Dynamics run = run_dynamics(game, Model::leontief, round % 5 == 0 ? 0 : 8);
    CHECK((run.outcome == Ending::equilibrium) == is_stable(game, Model::leontief, run.profile));
    check_proved(certificate_of(game, Model::leontief, run));
    ++ends.at(static_cast<std::size_t>(run.outcome));
  }
  CHECK(std::ranges::min(ends) > 0);
}

TEST_CASE("Leontief dynamics close in on the exact equilibrium") {
  Random random(155);
  int only_in_the_limit = 0;
  for (int round = 0; round < 30; ++round) {
    const Game game = random_game(random, 7, 5, Values::small, Weights::small);
    INFO(json_of(game));
    const Dynamics run = run_dynamics(game, Model::leontief, 60);
    const Distribution goal = solve(game, Model::leontief).distribution;
    Rational distance;
    for (Index x = 0; x < goal.size(); ++x) {
      distance += abs(run.rounds.back().distribution[x] - goal[x]);
    }
    CHECK(run.rounds.back().distance == distance);
    CHECK(distance < q("1e-6"));
    CHECK(run.outcome != Ending::cycle);
    only_in_the_limit += distance.is_zero() ? 0 : 1;
  }
  CHECK(only_in_the_limit > 0);
}

TEST_CASE("a round that passes the limit on lengths is taken back") {
  const Game game =
      generate(Family::sparse, {.agents = 12, .alternatives = 6, .seed = 4, .ballot_length = 3});
  const Dynamics cut = run_dynamics(game, Model::leontief, 1000, {.max_bits = 100});
  REQUIRE(cut.passed_max_bits);
  CHECK(cut.outcome == Ending::running);
  CHECK(cut.rounds.back().bits <= 100);
  CHECK(distribution_of(game, cut.profile) == cut.rounds.back().distribution);
  const Dynamics longer = run_dynamics(game, Model::leontief, cut.rounds.size() + 1);
  CHECK(!longer.passed_max_bits);
  CHECK(longer.rounds.back().bits > 100);
  CHECK(run_dynamics(game, Model::leontief, 5, {.max_bits = 0}).rounds.empty());
}

TEST_CASE("the default start splits equally, and shrinks to the caps") {
  Game game = game_of({{5, 1, 0}, {1, 0, 0}});
  CHECK(statements::strategies_of(game, run_dynamics(game, Model::l1, 0).profile) ==
        Matrix{numbers("1/4 1/4 0"), numbers("1/2 0 0")});
  game.set_caps({q("1/4"), q("0"), std::nullopt});
  CHECK(statements::strategies_of(game, run_dynamics(game, Model::l1, 0).profile) ==
        Matrix{numbers("1/12 0 0"), numbers("1/6 0 0")});
}
