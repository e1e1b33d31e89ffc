#include "checker/reading/profile.hpp"

#include <algorithm>

#include "checker/refusal.hpp"

namespace checker {

Json::Children one_per_entry(Json json, const Game& game, const std::string& noun) {
  const std::size_t size = json.elements().count();
  if (size != game.entries.size()) {
    json.malformed("expected one " + noun + " for each entry of agents, so " +
                   std::to_string(game.entries.size()) + ", not " + std::to_string(size));
  }
  return json.elements();
}

Profile read_profile(Json json, const Game& game) {
  Profile profile;
  profile.reserve(game.entries.size());
  for (const Json strategy : one_per_entry(json, game, "strategy")) {
    profile.push_back(read_amounts(strategy, game));
  }
  return profile;
}

void require_strategy(const Amounts& strategy, const Game& game, std::size_t k) {
  Fraction spent;
  for (const auto& [x, payment] : strategy) {
    if (sign(payment) < 0) {
      reject(describe_agent(game, k) + " pays a negative amount, " + show(payment) + ", for " +
             quote(game.alternatives[x]));
    }
    spent.add(payment);
  }
  const Fraction share = game.share(game.entries[k]);
  if (game.has_caps() ? spent > share : std::is_neq(spent <=> share)) {
    reject(describe_agent(game, k) + " spends " + show(spent.reduced()) + ", but her share is " +
           show(share.reduced()));
  }
}

bool keeps_money(const Amounts& strategy, const Game& game, const Entry& entry) {
  return game.has_caps() && Fraction(total(strategy)) < game.share(entry);
}

void require_within_cap(const Game& game, std::size_t x, const Rational& amount) {
  if (game.cap(x) != nullptr && less(*game.cap(x), amount)) {
    reject(quote(game.alternatives[x]) + " gets " + show(amount) + ", but its cap is " +
           show(*game.cap(x)));
  }
}

std::vector<Rational> spread(const Amounts& amounts, const Game& game) {
  std::vector<Rational> all(game.alternatives.size());
  for (const auto& [x, amount] : amounts) all[x] = amount;
  return all;
}

bool is_distribution(const std::vector<Rational>& amounts) {
  const auto is_negative = [](const Rational& amount) { return sign(amount) < 0; };
  return std::none_of(amounts.begin(), amounts.end(), is_negative) && total(amounts) == Rational(1);
}

Rational require_outcome(const Game& game, const std::vector<Rational>& amounts) {
  const std::string fault = std::string("the amounts are not nonnegative with the sum 1") +
                            (game.has_caps() ? " or less: " : ": ");
  for (std::size_t x = 0; x < amounts.size(); ++x) {
    if (sign(amounts[x]) >= 0) continue;
    reject(fault + quote(game.alternatives[x]) + " gets " + show(amounts[x]));
  }
  const Rational spent = total(amounts);
  Rational unspent = Rational(1) - spent;
  if (game.has_caps() ? sign(unspent) < 0 : sign(unspent) != 0) {
    reject(fault + "they sum to " + show(spent));
  }
  for (std::size_t x = 0; x < amounts.size(); ++x) require_within_cap(game, x, amounts[x]);
  return unspent;
}

Rational total(const std::vector<Rational>& amounts) {
  Fraction sum;
  for (const Rational& amount : amounts) sum.add(amount);
  return sum.reduced();
}

std::vector<Rational> add_up(const Profile& profile, const Game& game) {
  std::vector<Fraction> sums(game.alternatives.size());
  for (std::size_t k = 0; k < profile.size(); ++k) {
    require_strategy(profile[k], game, k);
    for (const auto& [x, payment] : profile[k]) sums[x].add(payment, game.entries[k].count);
  }
  std::vector<Rational> distribution;
  distribution.reserve(sums.size());
  for (const Fraction& sum : sums) distribution.push_back(sum.reduced());
  for (std::size_t x = 0; x < sums.size(); ++x) require_within_cap(game, x, distribution[x]);
  return distribution;
}

}  // namespace checker
