// The claim "equilibrium": the profile is a Nash equilibrium and adds up to the distribution.
#include "checker/claims/equilibrium.hpp"

#include "checker/claims/claims.hpp"
#include "checker/claims/deviation.hpp"
#include "checker/reading/subject.hpp"
#include "checker/refusal.hpp"

namespace checker {

void require_best_responses(const Game& game, const Profile& profile,
                            const std::vector<Rational>& distribution) {
  for (std::size_t k = 0; k < profile.size(); ++k) {
    if (const auto deviation = find_deviation(game, game.entries[k], profile[k], distribution)) {
      reject(describe_agent(game, k) + " " + *deviation);
    }
  }
}

void require_equilibrium(const Game& game, const Profile& profile,
                         const std::vector<Rational>& distribution) {
  const std::vector<Rational> paid = add_up(profile, game);
  for (std::size_t x = 0; x < paid.size(); ++x) {
    if (paid[x] != distribution[x]) {
      reject("the profile gives " + quote(game.alternatives[x]) + " " + show(paid[x]) +
             ", but the distribution says " + show(distribution[x]));
    }
  }
  require_best_responses(game, profile, distribution);
}

std::string prove_equilibrium(Json certificate, const Given& given) {
  certificate.allow_only(
      {"format", "version", "claim", "game", "distribution", "profile", "prices", "factor"});
  const Game game = read_game(certificate.at("game"), Origin::certificate);
  const std::vector<Rational> distribution =
      spread(read_amounts(certificate.at("distribution"), game), game);
  const Profile profile = read_profile(certificate.at("profile"), game);
  std::optional<Prices> prices;
  if (const auto json = find_in_version_2(certificate, "prices")) {
    prices = read_prices(*json, game, distribution);
  }
  const std::optional<Json> stated_factor = find_in_version_2(certificate, "factor");
  const Rational factor = stated_factor ? read_number(*stated_factor) : Rational(1);
  if (less(factor, Rational(1))) stated_factor->malformed("a factor cannot be below 1");
  std::optional<Payout> payout;
  if (given.amounts) payout = read_payout(*given.amounts, game);
  std::string proved = "the profile adds up to the distribution and is a Nash equilibrium of " +
                       establish_subject(game, given.game, factor);

  require_equilibrium(game, profile, distribution);
  if (prices) proved += "; " + prove_prices(*prices, game, profile, distribution);
  if (stated_factor) proved += "; " + prove_all_spent(factor, game, distribution);
  if (given.welfare) proved += "; " + prove_greatest_welfare(game, distribution);
  if (payout) proved += "; " + prove_rounding(*payout, game, distribution, factor);
  return proved;
}

}  // namespace checker
