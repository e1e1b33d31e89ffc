#include "aliquot/certificates/not_equilibrium.hpp"

#include "aliquot/certificates/equilibrium.hpp"
#include "aliquot/certificates/members.hpp"

namespace aliquot {

void write_certificate(std::ostream& stream, const Game& game, Model model, const Profile& profile,
                       const std::optional<Deviation>& deviation) {
  if (!deviation) {
    detail::write_equilibrium(stream, game, model, distribution_of(game, profile), profile);
    return;
  }
  detail::JsonWriter json(stream);
  detail::begin_certificate(json, "not-equilibrium", game, model);
  detail::write_profile(json.key("profile"), game, profile);
  json.key("agent").value() << std::to_string(deviation->group);
  json.key("better_strategy").entries(game.alternatives(), deviation->best_response);
  json.close();
}

}  // namespace aliquot
