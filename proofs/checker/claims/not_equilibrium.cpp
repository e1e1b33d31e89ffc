// The claim "not-equilibrium": one agent has a strategy that is strictly better than her own.
#include <algorithm>

#include "checker/claims/best_response.hpp"
#include "checker/claims/claims.hpp"
#include "checker/claims/levels.hpp"
#include "checker/reading/profile.hpp"
#include "checker/reading/subject.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

/// Whether every prefix of `ahead` sums to at least that of `behind`, and one to more.
bool leads(const std::vector<Rational>& ahead, const std::vector<Rational>& behind) {
  Rational lead;
  for (std::size_t k = 0; k < ahead.size(); ++k) {
    lead += ahead[k] - behind[k];
    if (sign(lead) < 0) return false;
  }
  return ahead != behind;
}

/// Her log utility is strictly concave, so it has risen if it is not yet falling on arrival.
bool raises_product(const Amounts& values, const std::vector<Rational>& before,
                    const std::vector<Rational>& after) {
  Rational slope;
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (sign(after[k]) == 0) return false;
    slope += values[k].amount * (after[k] - before[k]) / after[k];
  }
  return sign(slope) >= 0 && before != after;
}

/// Her utility is a sum of increasing, strictly concave terms. So it has risen if her alternatives
/// have no less in all, and none that got more is left higher than one that got less.
bool evens_levels(const Gauge& gauge, const Amounts& values, const std::vector<Rational>& before,
                  const std::vector<Rational>& after) {
  std::vector<Fraction> raised;
  std::vector<Fraction> lowered;
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (after[k] == before[k]) continue;
    (less(before[k], after[k]) ? raised : lowered).push_back(gauge.level(values[k], after[k]));
  }
  if (raised.empty() || less(total(after), total(before))) return false;
  return lowered.empty() || *std::max_element(raised.begin(), raised.end()) <=
                                *std::min_element(lowered.begin(), lowered.end());
}

/// What her payments add to the squared distance from her peak.
Rational added_distance(const Amounts& values, const Others& others, const Amounts& strategy) {
  const Rational scale = total(values);
  Fraction sum;
  for (const auto& [x, payment] : strategy) {
    sum.add(payment * payment);
    sum.add(payment * (others[x] - amount_on(values, x) / scale), 2);
  }
  return sum.reduced();
}

bool is_better(const Entry& entry, const Others& others, const Amounts& old, const Amounts& fresh) {
  const Model model = entry.model.value();
  const Amounts& values = entry.values;
  if (model == Model::l2) {
    return less(added_distance(values, others, fresh), added_distance(values, others, old));
  }
  if (const Preferences* const her = rational_preferences(model)) {
    return her->payoff(values, others, fresh) > her->payoff(values, others, old);
  }
  std::vector<Rational> before;
  std::vector<Rational> after;
  for (const Term& value : values) {
    before.push_back(others[value.alternative] + amount_on(old, value.alternative));
    after.push_back(others[value.alternative] + amount_on(fresh, value.alternative));
  }
  if (model == Model::cobb_douglas) return raises_product(values, before, after);
  if (model == Model::ces) return evens_levels(Gauge(entry), values, before, after);
  // Majorisation: every concave g prefers more on the poorest, every convex g on the richest.
  for (std::vector<Rational>* amounts : {&before, &after}) {
    std::sort(amounts->begin(), amounts->end(), less);
    if (model == Model::convex) std::reverse(amounts->begin(), amounts->end());
  }
  return leads(after, before);
}

}  // namespace

std::string prove_not_equilibrium(Json certificate, const Given& given) {
  certificate.allow_only(
      {"format", "version", "claim", "game", "profile", "agent", "better_strategy"});
  const Game game = read_game(certificate.at("game"), Origin::certificate);
  const Profile profile = read_profile(certificate.at("profile"), game);
  const Amounts better = read_amounts(certificate.at("better_strategy"), game);
  const Rational position = read_number(certificate.at("agent"));
  if (position.denominator() != 1 || sign(position) < 0 || position.numerator() >= profile.size()) {
    certificate.at("agent").malformed("expected the position of an entry of agents");
  }
  const auto k = position.numerator().convert_to<std::size_t>();
  const std::string subject = establish_subject(game, given.game);

  const std::vector<Rational> distribution = add_up(profile, game);
  require_strategy(better, game, k);
  const Others others(game, distribution, profile[k]);
  for (const auto& [x, payment] : better) require_within_cap(game, x, others[x] + payment);
  if (!is_better(game.entries[k], others, profile[k], better)) {
    reject("the other strategy of " + describe_agent(game, k) + " is not shown to be better");
  }
  return describe_agent(game, k) + " has a better strategy, so the profile is not a Nash " +
         "equilibrium of " + subject;
}

}  // namespace checker
