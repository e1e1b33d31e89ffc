// --amounts: each amount is its share of the budget, rounded up or down to the unit, and together
// they are the budget. Under caps none passes its cap, and the rest of the budget is unspent.
#include "checker/claims/equilibrium.hpp"
#include "checker/reading/numeral.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

/// A result that states no unit is in the last decimal place of its budget.
Rational read_unit(Json result) {
  const std::optional<Json> stated = result.find("unit");
  if (!stated) return {1, power_of_ten(read_numeral(result.at("budget")).decimals.size())};
  Rational unit = read_number(*stated);
  if (sign(unit) <= 0) stated->malformed("the unit must be positive");
  return unit;
}

}  // namespace

Payout read_payout(Json json, const Game& game) {
  if (!json.find("amounts")) {
    json.malformed("there are no amounts; aliquot solve --format json has them, given a budget");
  }
  const std::optional<Json> left_over = json.find("left_over");
  return {json.at("model").string(),
          spread(read_amounts(json.at("distribution"), game), game),
          spread(read_amounts(json.at("amounts"), game), game),
          read_number(json.at("budget")),
          read_unit(json),
          left_over ? read_number(*left_over) : Rational(),
          game.has_caps() ? read_number(json.at("unspent")) : Rational(),
          game.has_caps() ? read_number(json.at("unspent_amount")) : Rational()};
}

std::string prove_rounding(const Payout& payout, const Game& game,
                           const std::vector<Rational>& distribution, const Rational& factor) {
  const std::string_view model = model_name(*game.model);
  if (payout.model != model) differ("the model", quote(model), quote(payout.model), "result");
  if (sign(payout.budget) < 0) reject("the budget is negative");
  if (sign(payout.left_over) < 0 || !less(payout.left_over, payout.unit)) {
    reject("what is left over, " + show(payout.left_over) + ", is negative or a unit or more");
  }
  const Rational unspent = Rational(1) - total(distribution) * factor;
  if (payout.unspent != unspent)
    differ("what is unspent", show(unspent), show(payout.unspent), "result");
  if (sign(payout.unspent_amount) < 0) reject("the unspent amount is negative");
  Fraction paid;
  paid.add(payout.unspent_amount);
  for (std::size_t x = 0; x < distribution.size(); ++x) {
    const std::string name = quote(game.alternatives[x]);
    const Rational share = distribution[x] * factor;
    if (payout.shares[x] != share) {
      differ("the share of " + name, show(share), show(payout.shares[x]), "result");
    }
    const Rational& amount = payout.amounts[x];
    const Rational exact = share * payout.budget;
    if ((amount / payout.unit).denominator() != 1 || !less(amount, exact + payout.unit) ||
        !less(exact, amount + payout.unit)) {
      reject(name + " gets " + show(amount) + ", which is not " + show(exact) +
             " rounded to a multiple of " + show(payout.unit));
    }
    if (game.cap(x) != nullptr &&
        less(*game.cap(x) * factor * (payout.budget + payout.left_over), amount)) {
      reject(name + " gets " + show(amount) + ", which is more than its cap");
    }
    paid.add(amount);
  }
  if (paid.reduced() != payout.budget) {
    reject("the amounts add up to " + show(paid.reduced()) + ", but the budget is " +
           show(payout.budget));
  }
  return "the given amounts are its shares of " + show(payout.budget) +
         ", rounded to multiples of " + show(payout.unit) +
         (game.has_caps() ? ", pass no cap, and with what is unspent add up to that sum"
                          : ", and add up to that sum");
}

}  // namespace checker
