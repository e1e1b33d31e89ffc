#include "aliquot/certificates/members.hpp"

#include <stdexcept>

#include "aliquot/ballots/game_writer.hpp"
#include "aliquot/ballots/json_rows.hpp"

namespace aliquot::detail {

void require_fit(bool fits) {
  if (!fits) {
    throw std::invalid_argument("the answer is not one for this game");
  }
}

void begin_certificate(JsonWriter& json, std::string_view claim, std::string_view version) {
  json.key("format").string("aliquot-certificate");
  json.key("version").value() << version;
  json.key("claim").string(claim);
}

void begin_certificate(JsonWriter& json, std::string_view claim, const Game& game, Model model,
                       const Rational& factor) {
  begin_certificate(json, claim, format_version(game, model));
  json.key("game").open_object();
  write_game_members(json, game, model, {}, factor);
  json.close();
}

void write_rows(JsonWriter& json, const Game& game, const SparseRows& rows) {
  require_fit(rows.columns.size() == game.group_count());
  const JsonRows objects(game.alternatives(), rows);
  json.array(rows.columns, [&](TextBuffer& out, Index group) { objects.write(out, group); });
}

void write_profile(JsonWriter& json, const Game& game, const Profile& profile) {
  write_rows(json, game, profile.detail());
}

void write_funded(JsonWriter& json, const Game& game, const Distribution& distribution) {
  require_fit(distribution.size() == game.alternative_count());
  std::vector<Entry> funded;
  for (Index x = 0; x < distribution.size(); ++x) {
    if (!distribution[x].is_zero()) {
      funded.push_back({x, distribution[x]});
    }
  }
  json.entries(game.alternatives(), funded);
}

void write_ids(JsonWriter& json, const Game& game, const std::vector<Index>& alternatives) {
  json.open_array();
  for (const Index x : alternatives) {
    json.element().string(game.alternatives().at(x));
  }
  json.close();
}

}  // namespace aliquot::detail
