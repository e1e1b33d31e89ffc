#include "aliquot/ballots/game_writer.hpp"

#include <algorithm>

#include "aliquot/ballots/json_rows.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/text/json_writer.hpp"
#include "aliquot/text/table.hpp"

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

void write_taste(TextBuffer& out, const Game& game, Model model, Index group) {
  const auto [own_model, own_elasticity] = game.detail().taste(group);
  if (own_model && !common_model(game, model)) {
    out << "\"model\":" << json_string(to_string(*own_model)) << ",";
  }
  if (own_elasticity && own_model.value_or(model) == Model::ces) {
    out << "\"elasticity\":" << std::to_string(*own_elasticity) << ",";
  }
}

void write_agents(JsonWriter& json, const Game& game, Model model) {
  const JsonRows values(game.alternatives(), game.detail().values);
  json.key("agents").array(game.detail().values.columns, [&](TextBuffer& out, Index group) {
    out << "{";
    if (!game.name(group).empty()) {
      out << "\"name\":" << json_string(game.name(group)) << ",";
    }
    if (game.count(group) != 1) {
      out << "\"count\":" << std::to_string(game.count(group)) << ",";
    }
    if (game.weight(group) != 1) {
      out << "\"weight\":" << json_string(game.weight(group)) << ",";
    }
    write_taste(out, game, model, group);
    values.write(out << "\"values\":", group);
    out << "}";
  });
}

}  // namespace

std::string_view format_version(const Game& game, Model model) {
  return is_in_paper(game, common_model(game, model).value_or(model)) ? "1" : "2";
}

void write_game_members(JsonWriter& json, const Game& game, Model model,
                        const Background& background, const Rational& factor) {
  json.key("format").string("aliquot-game");
  json.key("version").value() << format_version(game, model);
  json.key("model").string(to_string(common_model(game, model).value_or(model)));
  if (game.detail().elasticity && models_in(game, model).has(Model::ces)) {
    json.key("elasticity").value() << std::to_string(*game.detail().elasticity);
  }
  TextBuffer& out = json.key("alternatives").value();
  for (Index alternative = 0; alternative < game.alternative_count(); ++alternative) {
    out << (alternative == 0 ? "[" : ", ") << json_string(game.alternatives()[alternative]);
  }
  out << "]";
  write_background(json, game, background);
  write_notes(json, "caps", game, game.detail().caps,
              [&](const auto& cap) { return (*cap / factor).to_string(); });
  write_agents(json, game, model);
}

void write_long_table(std::ostream& stream, const Game& game) {
  const GameData& data = game.detail();
  const SparseRows& values = data.values;
  const bool has_weights = std::ranges::count(data.money, data.money[0]) != std::ssize(data.money);
  TextBuffer out(stream);
  out << "agent,alternative,value" << (has_weights ? ",weight\n" : "\n");
  for (Index group = 0; group < game.group_count(); ++group) {
    const std::string agent = std::to_string(group + 1);
    const std::string weight = has_weights ? ',' + data.money[group].to_string() : "";
    for (std::size_t at = values.columns.start(group); at < values.columns.stop(group); ++at) {
      out << agent << "," << csv_text(data.alternatives[values.columns.item(at)]) << ","
          << values.number_at(at).to_string() << weight << "\n";
    }
  }
  out.flush();
}

}  // namespace detail

void write_game(std::ostream& stream, const Game& game, Model model, const Background& background) {
  detail::JsonWriter json(stream);
  detail::write_game_members(json, game, model, background);
  json.close();
}

}  // namespace aliquot
