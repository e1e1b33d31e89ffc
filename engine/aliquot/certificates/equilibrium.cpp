#include "aliquot/certificates/equilibrium.hpp"

#include "aliquot/certificates/members.hpp"

namespace aliquot {
namespace {

void write_play(detail::JsonWriter& json, const Game& game, const Distribution& distribution,
                const Profile& profile) {
  detail::require_fit(distribution.size() == game.alternative_count());
  json.key("distribution").numbers(game.alternatives(), distribution);
  detail::write_profile(json.key("profile"), game, profile);
}

}  // namespace

void detail::write_equilibrium(std::ostream& stream, const Game& game, Model model,
                               const Distribution& distribution, const Profile& profile) {
  JsonWriter json(stream);
  begin_equilibrium(json, game, model);
  write_play(json, game, distribution, profile);
  json.close();
}

void detail::begin_equilibrium(JsonWriter& json, const Game& game, Model model,
                               const Rational& factor) {
  begin_certificate(json, "equilibrium", game, model, factor);
}

/// With a factor, the certificate is about the game with the larger budget, in parts of that.
void detail::end_equilibrium(JsonWriter& json, const Game& game, const Equilibrium& equilibrium) {
  const Rational factor = equilibrium.factor.value_or(1);
  if (equilibrium.factor) {
    json.key("factor").number(factor);
    Distribution parts = equilibrium.distribution;
    for (Rational& part : parts) {
      part /= factor;
    }
    write_play(json, game, parts, detail::scaled(equilibrium.profile, 1 / factor));
  } else {
    write_play(json, game, equilibrium.distribution, equilibrium.profile);
  }
  if (equilibrium.prices) {
    json.key("prices").open_object();
    for (const auto& [x, price] : *equilibrium.prices) {
      json.key(game.alternatives().at(x))
          .string(price ? (*price / factor).to_string() : "infinite");
    }
    json.close();
  }
  json.close();
}

void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Equilibrium& equilibrium) {
  detail::JsonWriter json(stream);
  detail::begin_equilibrium(json, game, model, equilibrium.factor.value_or(1));
  detail::end_equilibrium(json, game, equilibrium);
}

}  // namespace aliquot
