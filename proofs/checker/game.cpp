#include "checker/game.hpp"

#include <algorithm>
#include <array>

#include "checker/refusal.hpp"

namespace checker {
namespace {

// In the order of Model.
constexpr std::array<std::string_view, 6> model_names{"linear",  "leontief", "cobb-douglas",
                                                      "concave", "convex",   "l1"};

Model read_model(Json json) {
  const auto found = std::find(model_names.begin(), model_names.end(), json.string());
  if (found == model_names.end()) json.malformed("unknown model " + quote(json.string()));
  return static_cast<Model>(found - model_names.begin());
}

void read_alternatives(Json json, Game& game) {
  const std::vector<Json> names = json.elements();
  const std::uint64_t limit = json.limits().alternatives;
  if (names.size() > limit) exceed(json.place(), "alternatives", limit);
  for (const Json name : names) game.alternatives.push_back(name.string());
  std::sort(game.alternatives.begin(), game.alternatives.end());
  for (const std::string_view name : game.alternatives) {
    const bool is_new = game.index.emplace(name, game.index.size()).second;
    if (!is_new) json.malformed("duplicate alternative " + quote(name));
  }
}

Entry read_entry(Json json, const Game& game) {
  json.allow_only({"name", "count", "weight", "values"});
  if (const auto name = json.find("name")) name->string();  // Refuses anything but a string.
  const Json values = json.at("values");
  Entry entry{json, 1, Rational(1), read_amounts(values, game)};
  if (const auto count = json.find("count")) entry.count = count->positive_integer();
  if (const auto weight = json.find("weight")) {
    entry.weight = read_number(*weight);
    if (sign(entry.weight) <= 0) weight->malformed("a weight must be positive");
  }
  for (const auto& [x, value] : entry.values) {
    if (sign(value) < 0) values.at(game.alternatives[x]).malformed("a value cannot be negative");
  }
  return entry;
}

void read_entries(Json json, Origin origin, Game& game) {
  const std::vector<Json> entries = json.elements();
  if (entries.size() > json.limits().agents) exceed(json.place(), "agents", json.limits().agents);
  game.entries.reserve(entries.size());
  Sum weight;
  for (const Json element : entries) {
    Entry entry = read_entry(element, game);
    if (!entry.values.empty()) {
      weight.add(entry.weight, entry.count);
      game.entries.push_back(std::move(entry));
    } else if (origin == Origin::certificate) {
      element.malformed("an agent in a certificate needs a positive value");
    }
  }
  if (game.entries.empty()) json.malformed("a game needs an agent with a positive value");
  game.total_weight = weight.value();
}

}  // namespace

std::string_view model_name(Model model) { return model_names.at(static_cast<std::size_t>(model)); }

const Rational& amount_on(const Amounts& amounts, std::size_t alternative) {
  static const Rational zero;
  const auto term = std::partition_point(
      amounts.begin(), amounts.end(), [&](const Term& t) { return t.alternative < alternative; });
  return term != amounts.end() && term->alternative == alternative ? term->amount : zero;
}

Rational total(const Amounts& amounts) {
  if (amounts.size() == 1) return amounts.front().amount;  // The usual strategy; saves a gcd.
  Sum sum;
  for (const Term& term : amounts) sum.add(term.amount);
  return sum.value();
}

Game read_game(Json json, Origin origin) {
  json.require_format("aliquot-game");
  Game game;
  if (origin == Origin::certificate) {
    json.allow_only({"format", "version", "model", "alternatives", "agents", "description",
                     "budget", "currency", "names", "costs"});
  }
  if (origin == Origin::certificate || json.find("model")) {
    game.model = read_model(json.at("model"));
  }
  read_alternatives(json.at("alternatives"), game);
  read_entries(json.at("agents"), origin, game);
  return game;
}

Amounts read_amounts(Json json, const Game& game) {
  const std::vector<Json> members = json.members();
  Amounts amounts;
  amounts.reserve(members.size());
  for (const Json member : members) {
    const auto found = game.index.find(member.key());
    if (found == game.index.end()) json.malformed("unknown alternative " + quote(member.key()));
    Rational amount = read_number(member);
    if (sign(amount) != 0) amounts.push_back({found->second, std::move(amount)});
  }
  std::sort(amounts.begin(), amounts.end(),
            [](const Term& a, const Term& b) { return a.alternative < b.alternative; });
  return amounts;
}

std::string describe_agent(const Game& game, std::size_t k) {
  const Entry& entry = game.entries[k];
  const std::optional<Json> name = entry.source.find("name");
  return (entry.count == 1 ? "agents[" : "an agent of agents[") + std::to_string(k) + "]" +
         (name ? " (" + quote(name->string()) + ")" : "");
}

}  // namespace checker
