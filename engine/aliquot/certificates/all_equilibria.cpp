#include "aliquot/certificates/all_equilibria.hpp"

#include "aliquot/certificates/members.hpp"

namespace aliquot {

void detail::begin_all_equilibria(JsonWriter& json, const Game& game) {
  begin_certificate(json, "all-equilibria", game, Model::convex);
  json.key("distributions").open_array();
}

void write_certificate(std::ostream& stream, const Game& game,
                       const std::vector<Distribution>& distributions) {
  detail::JsonWriter json(stream);
  detail::begin_all_equilibria(json, game);
  for (const Distribution& distribution : distributions) {
    detail::write_funded(json.element(), game, distribution);
  }
  json.close();
  json.close();
}

}  // namespace aliquot
