// The claim "not-decomposable": no equilibrium has the distribution, because some alternatives get
// more than is held by all the agents who could be paying for them.
#include <algorithm>

#include "checker/claims/claims.hpp"
#include "checker/reading/profile.hpp"
#include "checker/reading/subject.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

/// Whether an agent may pay for the alternative of `value` in an equilibrium with these amounts.
/// She never pays for one that she does not value.
bool may_pay(const Game& game, const Entry& entry, const Term& value, const Rational& all_values,
             const std::vector<Rational>& amounts) {
  const Rational& amount = amounts[value.alternative];
  if (game.model == Model::l1) {
    return Fraction(amount, Rational(1)) <= Fraction(value.amount, all_values);
  }
  const Rational without_her =
      game.model == Model::convex ? amount - game.share(entry).reduced() : amount;
  const auto is_preferred = [&](const Term& other) {
    const Rational& its = amounts[other.alternative];
    if (game.model == Model::linear) return less(value.amount, other.amount);
    if (game.model == Model::concave) return less(its, amount);
    if (game.model == Model::convex) return &other != &value && less(without_her, its);
    return Fraction(its, other.amount) < Fraction(amount, value.amount);
  };
  return sign(without_her) >= 0 &&
         std::none_of(entry.values.begin(), entry.values.end(), is_preferred);
}

}  // namespace

std::string prove_not_decomposable(Json certificate, const Given& given) {
  certificate.allow_only({"format", "version", "claim", "game", "distribution", "unaffordable"});
  const Game game = read_game(certificate.at("game"), Origin::certificate);
  const std::vector<Rational> amounts =
      spread(read_amounts(certificate.at("distribution"), game), game);
  std::vector<bool> is_listed(amounts.size());
  Fraction needed;
  for (const Json id : certificate.at("unaffordable").elements()) {
    const std::size_t x = find_alternative(game, id.string(), id);
    if (is_listed[x]) id.malformed("the alternative is listed twice");
    is_listed[x] = true;
    needed.add(amounts[x]);
  }
  const std::string subject = establish_subject(game, given.game);

  if (!is_distribution(amounts)) reject("the amounts are not nonnegative with the sum 1");
  Fraction weight;
  for (const Entry& entry : game.entries) {
    const Rational all_values = total(entry.values);
    if (std::any_of(entry.values.begin(), entry.values.end(), [&](const Term& value) {
          return is_listed[value.alternative] && may_pay(game, entry, value, all_values, amounts);
        })) {
      weight.add(entry.weight, entry.count);
    }
  }
  const Rational held = weight.reduced() / game.total_weight;
  const std::string balance = "the listed alternatives need " + show(needed.reduced()) +
                              " and the agents who may pay for them hold " + show(held);
  if (!less(held, needed.reduced())) reject(balance + ", which is enough");
  return balance + ", so the distribution is that of no Nash equilibrium of " + subject;
}

}  // namespace checker
