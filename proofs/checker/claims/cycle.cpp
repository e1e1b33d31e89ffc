// The claim "cycle": a round of best responses leads from each profile to the next, and from the
// last to the first. docs/dynamics.md specifies it.
#include "checker/claims/claims.hpp"
#include "checker/claims/deviation.hpp"
#include "checker/reading/profile.hpp"
#include "checker/reading/subject.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

/// Takes entry k from `old` to `fresh`. `amounts` are those of a valid profile before and after.
void take_turn(const Game& game, std::size_t k, const Amounts& old, const Amounts& fresh,
               std::vector<Rational>& amounts) {
  const Entry& entry = game.entries[k];
  if (fresh != old) {
    if (!can_gain(game, entry, old, amounts)) {
      reject(describe_agent(game, k) + " moves, though she cannot gain");
    }
    require_strategy(fresh, game, k);
    const Rational count(entry.count);
    for (const auto& [x, payment] : old) amounts[x] -= count * payment;
    for (const auto& [x, payment] : fresh) {
      amounts[x] += count * payment;
      require_within_cap(game, x, amounts[x]);
    }
  }
  if (const auto deviation = find_deviation(game, entry, fresh, amounts)) {
    reject(describe_agent(game, k) + ", after her turn, " + *deviation);
  }
}

// The first agent who moves could gain at `from`, which is therefore no equilibrium.
void play_round(const Game& game, const Profile& from, const Profile& to,
                std::vector<Rational>& amounts) {
  if (from == to) reject("no agent moves");
  for (std::size_t k = 0; k < from.size(); ++k) take_turn(game, k, from[k], to[k], amounts);
}

}  // namespace

std::string prove_cycle(Json certificate, const Given& given) {
  certificate.allow_only({"format", "version", "claim", "game", "profiles"});
  const Game game = read_game(certificate.at("game"), Origin::certificate);
  const Json listed = certificate.at("profiles");
  std::vector<Profile> profiles;
  for (const Json profile : listed.elements()) profiles.push_back(read_profile(profile, game));
  if (profiles.empty()) listed.malformed("a cycle needs a profile");
  const std::string subject = establish_subject(game, given.game);

  const auto name = [](std::size_t i) { return "profiles[" + std::to_string(i) + "]"; };
  std::vector<Rational> amounts;
  within(name(0), [&] { amounts = add_up(profiles.front(), game); });
  for (std::size_t i = 0; i < profiles.size(); ++i) {
    const std::size_t next = (i + 1) % profiles.size();
    within("the round from " + name(i) + " to " + name(next),
           [&] { play_round(game, profiles[i], profiles[next], amounts); });
  }
  return "rounds of best responses go in a cycle through " + std::to_string(profiles.size()) +
         " profiles, none of which is a Nash equilibrium of " + subject;
}

}  // namespace checker
