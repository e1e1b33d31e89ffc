// The claim "audit": whether a distribution is efficient, what welfare it has, what the greatest
// welfare is, and perhaps the price of anarchy. docs/audit.md specifies it.
#include <algorithm>

#include "checker/claims/benefit.hpp"
#include "checker/claims/claims.hpp"
#include "checker/claims/equilibrium.hpp"
#include "checker/claims/supergradient.hpp"
#include "checker/reading/profile.hpp"
#include "checker/reading/subject.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

using Distribution = std::vector<Rational>;

struct Anarchy {
  Profile worst;
  Rational price;
};

struct Audit {
  Distribution distribution;
  std::optional<Profile> profile;
  Rational welfare;
  std::optional<Distribution> dominated_by;
  std::vector<Rational> weights;
  Slopes slopes;
  Distribution optimum;
  Rational greatest_welfare;
  Slopes optimum_slopes;
  std::optional<Anarchy> anarchy;
};

Slopes read_slopes(Json json, const Game& game) {
  Slopes slopes;
  for (const Json element : one_per_entry(json, game, "object")) {
    slopes.push_back(read_amounts(element, game));
  }
  return slopes;
}

Audit read_audit(Json certificate, const Game& game) {
  const auto read_distribution = [&](Json json) { return spread(read_amounts(json, game), game); };
  Audit audit;
  audit.distribution = read_distribution(certificate.at("distribution"));
  if (const auto json = certificate.find("profile")) audit.profile = read_profile(*json, game);
  audit.welfare = read_number(certificate.at("welfare"));
  if (const auto json = certificate.find("dominated_by")) {
    audit.dominated_by = read_distribution(*json);
  }
  for (const Json weight : one_per_entry(certificate.at("weights"), game, "number")) {
    audit.weights.push_back(read_number(weight));
  }
  audit.slopes = read_slopes(certificate.at("slopes"), game);
  audit.optimum = read_distribution(certificate.at("optimum"));
  audit.greatest_welfare = read_number(certificate.at("greatest_welfare"));
  audit.optimum_slopes = read_slopes(certificate.at("optimum_slopes"), game);
  if (certificate.find("worst_profile") || certificate.find("price_of_anarchy")) {
    audit.anarchy = Anarchy{read_profile(certificate.at("worst_profile"), game),
                            read_number(certificate.at("price_of_anarchy"))};
  }
  return audit;
}

void require_benefits(const Game& game) {
  for (std::size_t k = 0; k < game.entries.size(); ++k) {
    const Model model = game.entries[k].model.value();
    if (model == Model::linear || model == Model::leontief || model == Model::l1) continue;
    reject("an audit applies only to the linear, leontief and l1 models, but " +
           describe_agent(game, k) + " is in " + quote(model_name(model)));
  }
}

void require_welfare(const Game& game, const Distribution& amounts, const Rational& stated) {
  require_outcome(game, amounts);
  const Fraction welfare = total_benefit(game, amounts);
  if (std::is_neq(welfare <=> Fraction(stated))) {
    reject("the welfare is " + show(welfare.reduced()) + ", not " + show(stated));
  }
}

/// Returns the number of agents who gain.
Integer require_dominance(const Game& game, const Distribution& old, const Distribution& fresh) {
  require_outcome(game, fresh);
  const Benefits before(game, old);
  const Benefits after(game, fresh);
  Integer gainers;
  for (std::size_t k = 0; k < game.entries.size(); ++k) {
    const Entry& entry = game.entries[k];
    const std::strong_ordering change = after.of(entry) <=> before.of(entry);
    if (std::is_gt(change)) gainers += entry.count;
    if (std::is_lt(change)) {
      reject("the benefit of " + describe_agent(game, k) + " falls from " +
             show(before.of(entry).reduced()) + " to " + show(after.of(entry).reduced()));
    }
  }
  if (gainers.is_zero()) reject("no agent gains");
  return gainers;
}

// With positive weights, whatever dominated a distribution would have a greater weighted total.
void require_efficient(const Game& game, const Distribution& amounts, const Audit& audit) {
  for (std::size_t k = 0; k < game.entries.size(); ++k) {
    if (sign(audit.weights[k]) > 0) continue;
    reject("weights[" + std::to_string(k) + "] is " + show(audit.weights[k]) + ", not positive");
  }
  require_maximum(game, amounts, audit.weights, audit.slopes);
}

std::string prove_efficiency(const Game& game, const Audit& audit) {
  if (!audit.dominated_by) {
    within("the distribution", [&] { require_efficient(game, audit.distribution, audit); });
    return "it is efficient";
  }
  Integer gainers;
  within("dominated_by", [&] {
    gainers = require_dominance(game, audit.distribution, *audit.dominated_by);
    require_efficient(game, *audit.dominated_by, audit);
  });
  return "it is dominated by an efficient one, which is better for " + gainers.str() +
         " of the agents and worse for none";
}

std::string prove_optimum(const Game& game, const Audit& audit) {
  within("the optimum", [&] {
    require_welfare(game, audit.optimum, audit.greatest_welfare);
    const std::vector<Rational> ones(game.entries.size(), Rational(1));
    require_maximum(game, audit.optimum, ones, audit.optimum_slopes);
  });
  return "the greatest welfare is " + show(audit.greatest_welfare);
}

// All leontief equilibria have one distribution. In both models each agent can secure a positive
// utility, so the welfare of an equilibrium is positive.
std::string prove_price_of_anarchy(const Game& game, const Anarchy& anarchy,
                                   const Rational& greatest_welfare) {
  const std::optional<Model> model = common_model(game);
  if (game.has_caps() || !model || model == Model::l1) {
    reject("a price of anarchy needs a game without caps that is all linear or all leontief");
  }
  Rational least;
  within("worst_profile", [&] {
    const Distribution amounts = add_up(anarchy.worst, game);
    require_best_responses(game, anarchy.worst, amounts);
    least = model == Model::linear ? require_extreme_welfare(Extreme::least, game, amounts)
                                   : total_benefit(game, amounts).reduced();
  });
  const Rational price = greatest_welfare / least;
  std::string proved = "the least welfare of an equilibrium is " + show(least) +
                       ", so the price of anarchy is " + show(price);
  if (price != anarchy.price) reject(proved + ", not " + show(anarchy.price));
  return proved;
}

}  // namespace

std::string prove_audit(Json certificate, const Given& given) {
  certificate.allow_only({"format", "version", "claim", "game", "distribution", "profile",
                          "welfare", "dominated_by", "weights", "slopes", "optimum",
                          "greatest_welfare", "optimum_slopes", "worst_profile",
                          "price_of_anarchy"});
  const Game game = read_game(certificate.at("game"), Origin::certificate);
  const Audit audit = read_audit(certificate, game);
  std::string proved = "the distribution has the welfare " + show(audit.welfare) + " in " +
                       establish_subject(game, given.game);

  require_benefits(game);
  within("the distribution", [&] { require_welfare(game, audit.distribution, audit.welfare); });
  if (audit.profile) require_equilibrium(game, *audit.profile, audit.distribution);
  proved += audit.profile ? "; it is that of a Nash equilibrium"
                          : "; it is not claimed to be that of an equilibrium";
  proved += "; " + prove_efficiency(game, audit);
  proved += "; " + prove_optimum(game, audit);
  if (audit.anarchy) {
    proved += "; " + prove_price_of_anarchy(game, *audit.anarchy, audit.greatest_welfare);
  }
  const auto is_l1 = [](const Entry& entry) { return entry.model == Model::l1; };
  if (game.has_caps() && std::any_of(game.entries.begin(), game.entries.end(), is_l1)) {
    proved += "; all this counts an l1 agent's overlap with her peak, not her distance from it";
  }
  return proved;
}

}  // namespace checker
