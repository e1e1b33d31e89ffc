#include "statements/harness/family.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "statements/definition/grid.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"

namespace statements {
namespace {

struct Agent {
  Vector values;
  int weight;
};

std::vector<Agent> all_agents(const Range& range, int alternatives) {
  Matrix ballots(1);
  for (int x = 0; x < alternatives; ++x) {
    for (const Vector& start : std::exchange(ballots, {})) {
      for (int value = 0; value <= range.value; ++value) {
        ballots.emplace_back(start).emplace_back(value);
      }
    }
  }
  std::vector<Agent> agents;
  for (const Vector& values : std::span(ballots).subspan(1)) {  // The first values nothing.
    for (int weight = 1; weight <= range.weight; ++weight) {
      agents.push_back({values, weight});
    }
  }
  return agents;
}

Game game_among(const std::vector<Agent>& agents) {
  Matrix values;
  Vector weights;
  for (const Agent& agent : agents) {
    values.push_back(agent.values);
    weights.emplace_back(agent.weight);
  }
  return game_of(values, weights);
}

/// Adds a game for each way to join `missing` of the candidates, with repeats, to those chosen.
void add_games(std::vector<Game>& games, std::vector<Agent>& chosen,
               std::span<const Agent> candidates, int missing) {
  if (missing == 0) {
    games.push_back(game_among(chosen));
    return;
  }
  for (; !candidates.empty(); candidates = candidates.subspan(1)) {
    chosen.push_back(candidates.front());
    add_games(games, chosen, candidates, missing - 1);
    chosen.pop_back();
  }
}

/// The smallest games are left to the exhaustive range.
Game drawn_game(Random& random, const Range& range) {
  const auto alternatives = static_cast<std::size_t>(random.between(2, range.alternatives));
  std::vector<Agent> agents(static_cast<std::size_t>(random.between(2, range.agents)));
  for (Agent& agent : agents) {
    agent = {Vector(alternatives), random.between(1, range.weight)};
    while (total(agent.values).is_zero()) {
      for (Rational& value : agent.values) {
        value = random.between(0, 2) == 0 ? 0 : random.between(1, range.value);
      }
    }
  }
  return game_among(agents);
}

std::string range_text(const Range& range) {
  return fmt::format(
      "n <= {}, m <= {}, {}, {}", range.agents, range.alternatives,
      range.value == 1 ? "approvals" : fmt::format("values 0..{}", range.value),
      range.weight == 1 ? "equal weights" : fmt::format("weights 1..{}", range.weight));
}

std::vector<Profile> profiles_in_halves(Random& random, const Game& game) {
  constexpr std::size_t most_to_list = 216;
  constexpr std::size_t draws = 40;
  std::vector<Matrix> choices;
  std::size_t count = 1;
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    choices.push_back(grid(game.alternative_count(), 2, game.share(agent)));
    count = std::min(count * choices.back().size(), most_to_list + 1);
  }
  if (count <= most_to_list) {
    return all_profiles(game, choices);
  }
  std::vector<Profile> profiles;
  while (profiles.size() < draws) {
    Matrix strategies;
    for (const Matrix& own : choices) {
      strategies.push_back(random.one_of(own));
    }
    profiles.push_back(profile_of(game, strategies));
  }
  return profiles;
}

}  // namespace

Family::Family(Trial& trial, Range exhaustive, Range sampled, int draws) {
  const Settings& settings = trial.settings();
  if (settings.effort < default_effort) {
    exhaustive.alternatives = std::min(exhaustive.alternatives, 2);
  }
  std::vector<Agent> chosen;
  for (int agents = 1; agents <= exhaustive.agents; ++agents) {
    for (int alternatives = 1; alternatives <= exhaustive.alternatives; ++alternatives) {
      add_games(games_, chosen, all_agents(exhaustive, alternatives), agents);
    }
  }
  const std::size_t listed = games_.size();
  for (int k = 0; k < draws * settings.effort; ++k) {
    games_.push_back(drawn_game(trial.random(), sampled));
  }
  description_ = fmt::format("{} games (up to order, all {} with {}; {} drawn by seed {} with {})",
                             games_.size(), listed, range_text(exhaustive), games_.size() - listed,
                             settings.seed, range_text(sampled));
}

void Family::for_each(const std::function<void(const Game&)>& check) const {
  for (const Game& game : games_) {
    in_case([&] { return text(game); }, [&] { check(game); });
  }
}

std::vector<Profile> trial_profiles(Random& random, const Game& game, Model model) {
  std::vector<Profile> profiles = profiles_in_halves(random, game);
  const Matrix solved = strategies_of(game, profiles.emplace_back(solve(game, model).profile));
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    for (Index from = 0; from < game.alternative_count(); ++from) {
      const Rational half = solved[agent][from] / 2;
      for (Index to = 0; to < game.alternative_count(); ++to) {
        if (to != from && !half.is_zero()) {
          Matrix moved = solved;
          moved[agent][from] -= half;
          moved[agent][to] += half;
          profiles.push_back(profile_of(game, moved));
        }
      }
    }
  }
  return profiles;
}

}  // namespace statements
