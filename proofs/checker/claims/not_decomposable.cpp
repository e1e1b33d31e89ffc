// The claim "not-decomposable": no equilibrium has the distribution, because some alternatives get
// more than is held by all the agents who could be paying for them.
#include <algorithm>

#include "checker/claims/claims.hpp"
#include "checker/claims/levels.hpp"
#include "checker/reading/profile.hpp"
#include "checker/reading/subject.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

/// Some alternatives, and perhaps the money that is not spent.
struct Listed {
  std::vector<bool> alternatives;
  bool with_unspent;
};

/// In an equilibrium with these amounts, could an agent be paying for something that is listed, or
/// keeping money if that is?
bool may_supply(const Game& game, const Entry& entry, const Listed& listed,
                const std::vector<Rational>& amounts) {
  const auto is_any = [&](auto test) {
    return std::any_of(entry.values.begin(), entry.values.end(), test);
  };
  const auto may_pay_any = [&](auto may_pay) {
    return is_any([&](const Term& v) { return listed.alternatives[v.alternative] && may_pay(v); });
  };
  if (entry.model == Model::l1) {
    const Peak peak(game, entry, amounts);
    return may_pay_any([&](const Term& value) { return peak.may_pay(value.alternative); }) ||
           (listed.with_unspent && peak.may_keep_money());
  }
  if (entry.model == Model::convex) {
    return may_pay_any([&](const Term& value) {
      const Rational without_her = amounts[value.alternative] - game.share(entry).reduced();
      return sign(without_her) >= 0 && !is_any([&](const Term& other) {
               return &other != &value && less(without_her, amounts[other.alternative]);
             });
    });
  }
  const Levels levels(game, entry, amounts);
  return levels.is_indifferent() ||
         may_pay_any([&](const Term& value) { return levels.may_pay(value.alternative); });
}

}  // namespace

std::string prove_not_decomposable(Json certificate, const Given& given) {
  certificate.allow_only(
      {"format", "version", "claim", "game", "distribution", "unaffordable", "with_unspent"});
  const Game game = read_game(certificate.at("game"), Origin::certificate);
  const std::vector<Rational> amounts =
      spread(read_amounts(certificate.at("distribution"), game), game);
  const std::optional<Json> with_unspent = find_in_version_2(certificate, "with_unspent");
  Listed listed{std::vector<bool>(amounts.size()), with_unspent && with_unspent->boolean()};
  Fraction needed;
  for (const Json id : certificate.at("unaffordable").elements()) {
    const std::size_t x = find_alternative(game, id.string(), id);
    if (listed.alternatives[x]) id.malformed("the alternative is listed twice");
    listed.alternatives[x] = true;
    needed.add(amounts[x]);
  }
  const std::string subject = establish_subject(game, given.game);

  const Rational unspent = require_outcome(game, amounts);
  if (listed.with_unspent) needed.add(unspent);
  Fraction weight;
  for (const Entry& entry : game.entries) {
    if (may_supply(game, entry, listed, amounts)) weight.add(entry.weight, entry.count);
  }
  const Rational held = weight.reduced() / game.total_weight;
  const std::string balance = std::string("the listed alternatives") +
                              (listed.with_unspent ? ", with what is not spent," : "") + " need " +
                              show(needed.reduced()) +
                              " and the agents who may pay for them hold " + show(held);
  if (!less(held, needed.reduced())) reject(balance + ", which is enough");
  return balance + ", so the distribution is that of no Nash equilibrium of " + subject;
}

}  // namespace checker
