#include "aliquot/io/certificate.hpp"

#include <stdexcept>

#include "aliquot/io/game_writer.hpp"
#include "aliquot/io/json_writer.hpp"

namespace aliquot {

void detail::begin_certificate(JsonWriter& json, std::string_view claim) {
  json.key("format").string("aliquot-certificate");
  json.key("version").value() << "1";
  json.key("claim").string(claim);
}

void detail::begin_certificate(JsonWriter& json, std::string_view claim, const Game& game,
                               Model model) {
  begin_certificate(json, claim);
  json.key("game").open_object();
  write_game_members(json, game, model);
  json.close();
}

void detail::write_profile(JsonWriter& json, const Game& game, const Profile& profile) {
  const JsonRows strategies(game.alternatives(), profile.detail());
  json.open_array();
  for (Index group = 0; group < profile.group_count(); ++group) {
    strategies.write(json.element().value(), group);
  }
  json.close();
}

void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Equilibrium& equilibrium) {
  if (equilibrium.distribution.size() != game.alternative_count() ||
      equilibrium.profile.group_count() != game.group_count()) {
    throw std::invalid_argument("the equilibrium is not one of this game");
  }
  detail::JsonWriter json(stream);
  detail::begin_certificate(json, "equilibrium", game, model);
  json.key("distribution").numbers(game.alternatives(), equilibrium.distribution);
  detail::write_profile(json.key("profile"), game, equilibrium.profile);
  json.close();
}

}  // namespace aliquot
