#include "aliquot/io/certificate.hpp"

#include <stdexcept>

#include "aliquot/io/game_writer.hpp"
#include "aliquot/io/json_writer.hpp"

namespace aliquot {
namespace {

void require_fit(bool fits) {
  if (!fits) {
    throw std::invalid_argument("the answer is not one for this game");
  }
}

void write_equilibrium(std::ostream& stream, const Game& game, Model model,
                       const Distribution& distribution, const Profile& profile) {
  require_fit(distribution.size() == game.alternative_count());
  detail::JsonWriter json(stream);
  detail::begin_certificate(json, "equilibrium", game, model);
  json.key("distribution").numbers(game.alternatives(), distribution);
  detail::write_profile(json.key("profile"), game, profile);
  json.close();
}

}  // namespace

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
  require_fit(profile.group_count() == game.group_count());
  const JsonRows strategies(game.alternatives(), profile.detail());
  json.open_array();
  for (Index group = 0; group < profile.group_count(); ++group) {
    strategies.write(json.element().value(), group);
  }
  json.close();
}

void detail::begin_all_equilibria(JsonWriter& json, const Game& game) {
  begin_certificate(json, "all-equilibria", game, Model::convex);
  json.key("distributions").open_array();
}

void detail::write_funded(JsonWriter& json, const Game& game, const Distribution& distribution) {
  require_fit(distribution.size() == game.alternative_count());
  std::vector<Entry> funded;
  for (Index x = 0; x < distribution.size(); ++x) {
    if (!distribution[x].is_zero()) {
      funded.push_back({x, distribution[x]});
    }
  }
  json.entries(game.alternatives(), funded);
}

void detail::write_ids(JsonWriter& json, const Game& game, const std::vector<Index>& alternatives) {
  json.open_array();
  for (const Index x : alternatives) {
    json.element().string(game.alternatives().at(x));
  }
  json.close();
}

void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Equilibrium& equilibrium) {
  write_equilibrium(stream, game, model, equilibrium.distribution, equilibrium.profile);
}

void write_certificate(std::ostream& stream, const Game& game, Model model, const Profile& profile,
                       const std::optional<Deviation>& deviation) {
  if (!deviation) {
    write_equilibrium(stream, game, model, distribution_of(game, profile), profile);
    return;
  }
  detail::JsonWriter json(stream);
  detail::begin_certificate(json, "not-equilibrium", game, model);
  detail::write_profile(json.key("profile"), game, profile);
  json.key("agent").value() << std::to_string(deviation->group);
  json.key("better_strategy").entries(game.alternatives(), deviation->best_response);
  json.close();
}

void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Distribution& distribution, const Decomposition& decomposition) {
  if (const auto* profile = std::get_if<Profile>(&decomposition.answer)) {
    write_equilibrium(stream, game, model, distribution, *profile);
    return;
  }
  detail::JsonWriter json(stream);
  detail::begin_certificate(json, "not-decomposable", game, model);
  detail::write_funded(json.key("distribution"), game, distribution);
  detail::write_ids(json.key("unaffordable"), game,
                    std::get<Shortfall>(decomposition.answer).alternatives);
  json.close();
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
