#include "aliquot/certificates/equilibrium.hpp"

#include "aliquot/certificates/members.hpp"

namespace aliquot {

void detail::write_equilibrium(std::ostream& stream, const Game& game, Model model,
                               const Distribution& distribution, const Profile& profile) {
  require_fit(distribution.size() == game.alternative_count());
  detail::JsonWriter json(stream);
  detail::begin_certificate(json, "equilibrium", game, model);
  json.key("distribution").numbers(game.alternatives(), distribution);
  detail::write_profile(json.key("profile"), game, profile);
  json.close();
}

void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Equilibrium& equilibrium) {
  detail::write_equilibrium(stream, game, model, equilibrium.distribution, equilibrium.profile);
}

}  // namespace aliquot
