#include "aliquot/certificates/level_set.hpp"

#include <stdexcept>

#include "aliquot/certificates/members.hpp"

namespace aliquot {
namespace {

void write_multipliers(detail::JsonWriter& json, const Game& game, const EmptinessProof& proof) {
  json.key("multipliers").open_array();
  for (const std::vector<Entry>& row : proof.multipliers) {
    json.element().entries(game.alternatives(), row);
  }
  json.close();
}

}  // namespace

void detail::write_point(JsonWriter& json, const Game& game, const Point& point) {
  if (point.size() != std::size_t{game.group_count()} + game.alternative_count()) {
    throw std::invalid_argument("the point is not one for this game");
  }
  json.open_object();
  json.key("utilities").numbers(std::span(point).first(game.group_count()));
  json.key("distribution")
      .numbers(game.alternatives(), std::span(point).subspan(game.group_count()));
  json.close();
}

void write_certificate(std::ostream& stream, const Game& game, const Rational& z0,
                       const Point& point, const std::optional<Cut>& cut) {
  detail::JsonWriter json(stream);
  detail::begin_certificate(json, cut ? "level-set-cut" : "level-set-member", game,
                            Model::leontief);
  json.key("z0").number(z0);
  detail::write_point(json.key("point"), game, point);
  if (cut) {
    detail::write_point(json.key("cut"), game, cut->normal);
  }
  json.close();
}

void write_certificate(std::ostream& stream, const Game& game, const Rational& z0,
                       const std::variant<Point, EmptinessProof>& answer) {
  if (const auto* point = std::get_if<Point>(&answer)) {
    write_certificate(stream, game, z0, *point, std::nullopt);
    return;
  }
  detail::JsonWriter json(stream);
  detail::begin_certificate(json, "level-set-empty", game, Model::leontief);
  json.key("z0").number(z0);
  write_multipliers(json, game, std::get<EmptinessProof>(answer));
  json.close();
}

void detail::write_optimum(std::ostream& stream, const Game& game, const Point& point,
                           const Equilibrium& equilibrium) {
  JsonWriter json(stream);
  begin_certificate(json, "level-set-optimum", game, Model::leontief);
  write_point(json.key("point"), game, point);
  write_multipliers(json, game, bound_on_mean(game, equilibrium));
  json.close();
}

}  // namespace aliquot
