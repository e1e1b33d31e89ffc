#include "aliquot/certificates/dynamics.hpp"

#include "aliquot/certificates/members.hpp"
#include "aliquot/certificates/not_equilibrium.hpp"

namespace aliquot {

void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Dynamics& dynamics) {
  if (dynamics.cycle.empty()) {
    write_certificate(stream, game, model, dynamics.profile, verify(game, model, dynamics.profile));
    return;
  }
  detail::JsonWriter json(stream);
  begin_certificate(json, "cycle", game, model);
  json.key("profiles").open_array();
  for (const Profile& profile : dynamics.cycle) {
    write_profile(json.element(), game, profile);
  }
  json.close();
  json.close();
}

}  // namespace aliquot
