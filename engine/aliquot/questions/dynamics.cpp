#include "aliquot/questions/dynamics.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

#include "aliquot/game/kind.hpp"
#include "aliquot/game/play.hpp"
#include "aliquot/models/solve.hpp"

namespace aliquot {
namespace detail {
namespace {

std::optional<Distribution> only_equilibrium(const Game& game, Model model) {
  const bool is_unique =
      !game.has_caps() && (models_in(game, model).is_within(proportional_models()) ||
                           common_model(game, model) == Model::l2);
  return is_unique ? std::optional(solve(game, model).distribution) : std::nullopt;
}

Rational distance_between(Distribution a, const Distribution& b) {
  for (Index x = 0; x < a.size(); ++x) {
    a[x] = abs(a[x] - b[x]);
  }
  return sum(a);
}

/// Returns how many groups moved, or nothing as soon as a number is too long.
std::optional<Index> play_round(Play& play, Index groups, std::uint64_t max_bits, Meter& meter) {
  Index moves = 0;
  for (Index group = 0; group < groups; ++group) {
    meter.checkpoint("dynamics");
    const std::optional<std::uint64_t> bits = play.move(group);
    if (bits > max_bits) {
      return std::nullopt;
    }
    moves += bits ? 1U : 0U;
  }
  return moves;
}

/// The profiles of the next `length` rounds, if those lead back to this one; otherwise none.
std::vector<Profile> cycle_from(const Play& start, std::size_t length, Index groups, Meter& meter) {
  std::vector<Profile> profiles;
  Play play = start;
  while (profiles.size() < length) {
    profiles.push_back(play.profile());
    play_round(play, groups, UINT64_MAX, meter);
  }
  return play == start ? profiles : std::vector<Profile>();
}

}  // namespace

std::uint64_t default_max_bits(const Game& game) {
  constexpr std::uint64_t bits_in_all = std::uint64_t{1} << 31U;
  return std::min<std::uint64_t>(100'000, bits_in_all / game.detail().values.columns.item_count());
}

}  // namespace detail

std::string_view name_of(Dynamics::Outcome outcome) {
  constexpr std::array names{"equilibrium", "cycle", "running"};
  return names.at(static_cast<std::size_t>(outcome));
}

Dynamics run_dynamics(const Game& game, Model model, std::uint64_t rounds,
                      const DynamicsOptions& options) {
  detail::require_playable(game, model);
  detail::Meter meter(options.control);
  detail::Play play =
      options.start ? detail::Play(game, model, *options.start) : detail::Play(game, model);
  const std::optional<Distribution> goal = detail::only_equilibrium(game, model);
  const std::uint64_t max_bits = options.max_bits.value_or(detail::default_max_bits(game));

  Dynamics result;
  // Earlier profiles are remembered by their hashes, and a match is confirmed by playing on.
  std::unordered_map<std::uint64_t, std::size_t> round_of{{play.hash(), 0}};
  while (result.rounds.size() < rounds && result.cycle.empty()) {
    detail::Play next = play;
    const std::optional<Index> moves =
        detail::play_round(next, game.group_count(), max_bits, meter);
    const std::uint64_t bits = moves ? next.bits() : 0;
    if (!moves || bits > max_bits) {
      result.passed_max_bits = true;
      break;
    }
    play = std::move(next);
    result.rounds.push_back(
        {play.distribution(), *moves, bits,
         goal ? std::optional(detail::distance_between(*goal, play.distribution()))
              : std::nullopt});
    if (play.is_equilibrium()) {
      break;
    }
    const std::size_t now = result.rounds.size();
    const std::size_t then =
        std::exchange(round_of.try_emplace(play.hash(), now).first->second, now);
    if (then != now) {
      result.cycle = detail::cycle_from(play, now - then, game.group_count(), meter);
    }
  }
  result.outcome = !result.cycle.empty()   ? Dynamics::Outcome::cycle
                   : play.is_equilibrium() ? Dynamics::Outcome::equilibrium
                                           : Dynamics::Outcome::running;
  result.profile = play.profile();
  return result;
}

}  // namespace aliquot
