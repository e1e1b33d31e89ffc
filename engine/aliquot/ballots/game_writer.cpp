#include "aliquot/ballots/game_writer.hpp"

#include <algorithm>

#include "aliquot/ballots/json_rows.hpp"
#include "aliquot/text/json_writer.hpp"

namespace aliquot {
namespace detail {
namespace {

/// An object from ids to those of `notes` that are present, unless none is.
template <typename Note, typename Text>
void write_notes(JsonWriter& json, std::string_view key, const Game& game,
                 const std::vector<Note>& notes, Text text_of) {
  if (std::ranges::count(notes, Note()) == std::ssize(notes)) {
    return;
  }
  json.key(key).open_object();
  for (std::size_t k = 0; k < notes.size(); ++k) {
    if (notes[k] != Note()) {
      json.key(game.alternatives().at(k)).string(text_of(notes[k]));
    }
  }
  json.close();
}

void write_background(JsonWriter& json, const Game& game, const Background& background) {
  if (!background.description.empty()) {
    json.key("description").string(background.description);
  }
  if (background.budget) {
    json.key("budget").number(*background.budget);
  }
  if (!background.currency.empty()) {
    json.key("currency").string(background.currency);
  }
  write_notes(json, "names", game, background.names, [](const auto& name) { return name; });
  write_notes(json, "costs", game, background.costs,
              [](const auto& cost) { return cost->to_string(); });
}

void write_agents(JsonWriter& json, const Game& game) {
  const JsonRows values(game.alternatives(), game.detail().values);
  json.key("agents").open_array();
  for (Index group = 0; group < game.group_count(); ++group) {
    TextBuffer& out = json.element().value() << "{";
    if (!game.name(group).empty()) {
      out << "\"name\":" << json_string(game.name(group)) << ",";
    }
    if (game.count(group) != 1) {
      out << "\"count\":" << std::to_string(game.count(group)) << ",";
    }
    if (game.weight(group) != 1) {
      out << "\"weight\":" << json_string(game.weight(group)) << ",";
    }
    values.write(out << "\"values\":", group);
    out << "}";
  }
  json.close();
}

}  // namespace

void write_game_members(JsonWriter& json, const Game& game, Model model,
                        const Background& background) {
  json.key("format").string("aliquot-game");
  json.key("version").value() << "1";
  json.key("model").string(to_string(model));
  TextBuffer& out = json.key("alternatives").value();
  for (Index alternative = 0; alternative < game.alternative_count(); ++alternative) {
    out << (alternative == 0 ? "[" : ", ") << json_string(game.alternatives()[alternative]);
  }
  out << "]";
  write_background(json, game, background);
  write_agents(json, game);
}

}  // namespace detail

void write_game(std::ostream& stream, const Game& game, Model model, const Background& background) {
  detail::JsonWriter json(stream);
  detail::write_game_members(json, game, model, background);
  json.close();
}

}  // namespace aliquot
