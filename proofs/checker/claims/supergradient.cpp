// Each benefit is concave, so it lies below the plane that a supergradient spans at the
// distribution. The weighted total of those planes rises in each alternative at some rate, its
// marginal worth. If money can neither be moved to a greater worth nor be added at a positive one,
// that total is greatest at the distribution, and so is the total of the benefits below it.
#include "checker/claims/supergradient.hpp"

#include <optional>
#include <string>

#include "checker/claims/benefit.hpp"
#include "checker/claims/levels.hpp"
#include "checker/reading/long_sum.hpp"
#include "checker/reading/profile.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

/// The slopes that are listed for entry k, none of which is 0.
struct Kink {
  const Game& game;
  std::size_t k;
  const Amounts& slopes;
  const std::vector<Rational>& amounts;

  const Entry& entry() const { return game.entries[k]; }

  [[noreturn]] void refuse(const Term& slope, const std::string& fault) const {
    reject(describe_agent(game, k) + " has the slope " + show(slope.amount) + " for " +
           quote(game.alternatives[slope.alternative]) + ", " + fault);
  }

  /// Her value for the alternative. Rejects a slope that is negative, or where she has none.
  const Term& require_value(const Term& slope) const {
    if (sign(slope.amount) < 0) refuse(slope, "which is negative");
    const Term* const value = find_term(entry().values, slope.alternative);
    if (value == nullptr) refuse(slope, "which she does not value");
    return *value;
  }
};

Amounts linear_supergradient(const Kink& her) {
  if (!her.slopes.empty()) her.refuse(her.slopes.front(), "but the linear model takes none");
  return her.entry().values;
}

// Her least ratio is at most any average of her ratios, and equals one of the least.
Amounts leontief_supergradient(const Kink& her) {
  const Term& critical = find_critical(her.entry(), her.amounts);
  const Fraction least(her.amounts[critical.alternative], critical.amount);
  Fraction sum;
  for (const Term& slope : her.slopes) {
    const Rational& value = her.require_value(slope).amount;
    if (const Fraction ratio(her.amounts[slope.alternative], value); ratio > least) {
      her.refuse(slope, "where her ratio of amount to value is " + show(ratio.reduced()) +
                            ", but her least is " + show(least.reduced()));
    }
    sum.add(Fraction(slope.amount).times(value));
  }
  if (sum.numerator() != sum.denominator()) {
    reject("the slopes of " + describe_agent(her.game, her.k) + " times her values sum to " +
           show(sum.reduced()) + ", not 1");
  }
  return her.slopes;
}

// Her overlap rises at the rate 1 below her peak, and not at all above it.
Amounts l1_supergradient(const Kink& her) {
  static const Rational one(1);
  const Peak peak(her.game, her.entry(), her.amounts);
  for (const Term& slope : her.slopes) {
    const Term& value = her.require_value(slope);
    if (less(one, slope.amount)) her.refuse(slope, "which is above 1");
    if (std::is_neq(peak.compare(value))) {
      her.refuse(slope, "where the amount is " + show(her.amounts[slope.alternative]) +
                            ", but her peak is " + show(peak.at(value).reduced()));
    }
  }
  Amounts rates;
  for (const Term& value : her.entry().values) {
    const std::size_t x = value.alternative;
    const Rational& rate = std::is_lt(peak.compare(value)) ? one : amount_on(her.slopes, x);
    if (sign(rate) != 0) rates.emplace_back(x, rate);
  }
  return rates;
}

Amounts supergradient(const Kink& her) {
  if (her.entry().model == Model::linear) return linear_supergradient(her);
  return her.entry().model == Model::leontief ? leontief_supergradient(her) : l1_supergradient(her);
}

std::vector<Fraction> marginal_worth(const Game& game, const std::vector<Rational>& amounts,
                                     const std::vector<Rational>& weights, const Slopes& slopes) {
  std::vector<LongSum> sums(amounts.size());
  for (std::size_t k = 0; k < game.entries.size(); ++k) {
    const Fraction weight = Fraction(weights[k]).times(Rational(game.entries[k].count));
    for (const auto& [x, rate] : supergradient({game, k, slopes[k], amounts})) {
      sums[x].add_product(rate, weight);
    }
  }
  std::vector<Fraction> worth;
  worth.reserve(sums.size());
  for (const LongSum& sum : sums) worth.push_back(sum.value());
  return worth;
}

}  // namespace

void require_maximum(const Game& game, const std::vector<Rational>& amounts,
                     const std::vector<Rational>& weights, const Slopes& slopes) {
  const std::vector<Fraction> worth = marginal_worth(game, amounts, weights, slopes);
  std::optional<std::size_t> best;  // Of those with room.
  for (std::size_t x = 0; x < amounts.size(); ++x) {
    if (!game.is_full(x, amounts[x]) && (!best || worth[x] > worth[*best])) best = x;
  }
  if (!best || sign(worth[*best]) == 0) return;  // No worth is negative.

  const auto but_best_has_room = [&] {
    return ", but " + quote(game.alternatives[*best]) + " has room and the marginal worth " +
           show(worth[*best].reduced());
  };
  for (std::size_t x = 0; x < amounts.size(); ++x) {
    if (sign(amounts[x]) > 0 && worth[x] < worth[*best]) {
      reject(quote(game.alternatives[x]) + " gets " + show(amounts[x]) + " at the marginal worth " +
             show(worth[x].reduced()) + but_best_has_room());
    }
  }
  if (const Rational spent = total(amounts); spent != Rational(1)) {
    reject("only " + show(spent) + " is spent" + but_best_has_room());
  }
}

}  // namespace checker
