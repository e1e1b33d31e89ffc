#include "aliquot/certificates/not_decomposable.hpp"

#include "aliquot/certificates/equilibrium.hpp"
#include "aliquot/certificates/members.hpp"

namespace aliquot {

void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Distribution& distribution, const Decomposition& decomposition) {
  if (const auto* profile = std::get_if<Profile>(&decomposition.answer)) {
    detail::write_equilibrium(stream, game, model, distribution, *profile);
    return;
  }
  detail::JsonWriter json(stream);
  detail::begin_certificate(json, "not-decomposable", game, model);
  detail::write_funded(json.key("distribution"), game, distribution);
  const auto& shortfall = std::get<Shortfall>(decomposition.answer);
  detail::write_ids(json.key("unaffordable"), game, shortfall.alternatives);
  if (shortfall.with_unspent) {
    json.key("with_unspent").value() << "true";
  }
  json.close();
}

}  // namespace aliquot
