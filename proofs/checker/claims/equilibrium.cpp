// The claim "equilibrium": the profile is a Nash equilibrium and adds up to the distribution.
#include "checker/claims/claims.hpp"
#include "checker/claims/deviation.hpp"
#include "checker/reading/game.hpp"
#include "checker/reading/profile.hpp"
#include "checker/reading/subject.hpp"
#include "checker/refusal.hpp"

namespace checker {

std::string prove_equilibrium(Json certificate, std::optional<Json> given_game) {
  certificate.allow_only({"format", "version", "claim", "game", "distribution", "profile"});
  const Game game = read_game(certificate.at("game"), Origin::certificate);
  const Amounts claimed = read_amounts(certificate.at("distribution"), game);
  const Profile profile = read_profile(certificate.at("profile"), game);
  const std::string subject = establish_subject(game, given_game);

  const std::vector<Rational> distribution = add_up(profile, game);
  for (std::size_t x = 0; x < distribution.size(); ++x) {
    if (distribution[x] != amount_on(claimed, x)) {
      reject("the profile gives " + quote(game.alternatives[x]) + " " + show(distribution[x]) +
             ", but the distribution says " + show(amount_on(claimed, x)));
    }
  }
  for (std::size_t k = 0; k < profile.size(); ++k) {
    if (const auto deviation = find_deviation(game, game.entries[k], profile[k], distribution)) {
      reject(describe_agent(game, k) + " " + *deviation);
    }
  }
  return "the profile adds up to the distribution and is a Nash equilibrium of " + subject;
}

}  // namespace checker
