// The claim "utilities": each agent's utility at the distribution, and her fair share, are as
// stated or lie within the stated bounds.
#include <algorithm>
#include <map>

#include "checker/claims/claims.hpp"
#include "checker/claims/equilibrium.hpp"
#include "checker/claims/standing.hpp"
#include "checker/reading/subject.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

struct Standing {
  Bounds<Rational> utility;
  Bounds<Rational> fair_share;
  std::optional<Saddle> saddle;
};

Rational read_power(Json certificate, const Game& game) {
  const Rational one(1);
  if (game.model != Model::concave && game.model != Model::convex) {
    if (const auto power = certificate.find("power")) power->malformed("this model has no power");
    return {1};
  }
  const Json json = certificate.at("power");
  Rational power = read_number(json);
  if (game.model == Model::concave && (sign(power) <= 0 || !less(power, one))) {
    json.malformed("the concave model needs a power between 0 and 1");
  }
  if (game.model == Model::convex && (!less(one, power) || less(Rational(1000), power))) {
    json.malformed("the convex model needs a power above 1, and at most 1000");
  }
  return power;
}

Bounds<Rational> read_bounds(Json json) {
  if (!json.is_object()) {
    const Rational number = read_number(json);
    return {number, number};
  }
  json.allow_only({"lower", "upper"});
  return {read_number(json.at("lower")), read_number(json.at("upper"))};
}

std::vector<Standing> read_standings(Json json, const Game& game) {
  if (json.elements().count() != game.entries.size()) {
    json.malformed("expected one object for each entry of the game's agents");
  }
  std::vector<Standing> standings;
  standings.reserve(game.entries.size());
  for (const Json element : json.elements()) {
    std::optional<Saddle> saddle;
    if (needs_saddle(game, game.entries[standings.size()])) {
      element.allow_only({"utility", "fair_share", "strategy", "lottery"});
      saddle = {spread(read_amounts(element.at("strategy"), game), game),
                spread(read_amounts(element.at("lottery"), game), game)};
    } else {
      element.allow_only({"utility", "fair_share"});
    }
    standings.push_back({read_bounds(element.at("utility")), read_bounds(element.at("fair_share")),
                         std::move(saddle)});
  }
  return standings;
}

void require_saddle(const Saddle& saddle, const Game& game, std::size_t k) {
  Amounts strategy;
  for (const Rational& payment : saddle.strategy) {
    if (sign(payment) == 0) reject("the strategy of " + describe_agent(game, k) + " has a zero");
    strategy.emplace_back(strategy.size(), payment);
  }
  require_strategy(strategy, game, k);
  if (!is_distribution(saddle.lottery)) {
    reject("the lottery against " + describe_agent(game, k) + " is not nonnegative with the sum 1");
  }
}

std::string show_bounds(const Rational& lower, const Rational& upper) {
  return lower == upper ? show(lower) : "from " + show(lower) + " to " + show(upper);
}

/// Doubles the precision until the checker's own bounds lie within those that are claimed.
class Judge {
 public:
  Judge(const Game& game, Json place) : game_(game), place_(place) {}

  template <typename Bound>
  void require(const char* what, std::size_t k, const Bounds<Rational>& claimed, Bound bound) {
    for (unsigned bits = least_bits; bits <= most_bits; bits *= 2) {
      const Bounds<Fraction> found = bound(reals(bits));
      if (Fraction(claimed.lower) <= found.lower && found.upper <= Fraction(claimed.upper)) {
        return;
      }
    }
    const Bounds<Fraction> found = bound(reals(least_bits));
    reject("the " + std::string(what) + " of " + describe_agent(game_, k) + " is said to be " +
           show_bounds(claimed.lower, claimed.upper) + ", but is found to be " +
           show_bounds(found.lower.reduced(), found.upper.reduced()));
  }

 private:
  static constexpr unsigned least_bits = 128;
  static constexpr unsigned most_bits = 1024;

  Reals& reals(unsigned bits) { return reals_.try_emplace(bits, bits, place_).first->second; }

  const Game& game_;
  Json place_;
  std::map<unsigned, Reals> reals_;
};

}  // namespace

std::string prove_utilities(Json certificate, const Given& given) {
  certificate.allow_only(
      {"format", "version", "claim", "game", "power", "distribution", "profile", "agents"});
  const Game game = read_basic_game(certificate.at("game"));
  const Rational power = read_power(certificate, game);
  const std::vector<Rational> distribution =
      spread(read_amounts(certificate.at("distribution"), game), game);
  std::optional<Profile> profile;
  if (const auto json = certificate.find("profile")) profile = read_profile(*json, game);
  const std::vector<Standing> standings = read_standings(certificate.at("agents"), game);
  const std::string subject = establish_subject(game, given.game);

  require_outcome(game, distribution);
  if (profile) require_equilibrium(game, *profile, distribution);
  Judge judge(game, certificate.at("agents"));
  for (std::size_t k = 0; k < standings.size(); ++k) {
    const Entry& entry = game.entries[k];
    const Standing& standing = standings[k];
    if (standing.saddle) require_saddle(*standing.saddle, game, k);
    judge.require("utility", k, standing.utility, [&](Reals& reals) {
      return bound_utility(game, entry, power, distribution, reals);
    });
    judge.require("fair share", k, standing.fair_share, [&](Reals& reals) {
      return bound_fair_share(game, entry, power, standing.saddle, reals);
    });
  }
  return "the utilities and fair shares are as stated" +
         (power == Rational(1) ? "" : ", for g(t) = t^(" + show(power) + ")") +
         (profile ? ", at a Nash equilibrium of " : ", at the stated distribution in ") + subject;
}

}  // namespace checker
