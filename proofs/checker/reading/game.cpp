#include "checker/reading/game.hpp"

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
  Fraction weight;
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
  game.total_weight = weight.reduced();
}

}  // namespace

std::string_view model_name(Model model) { return model_names.at(static_cast<std::size_t>(model)); }

const Term* find_term(const std::vector<Term>& terms, std::size_t alternative) {
  const auto term = std::partition_point(
      terms.begin(), terms.end(), [&](const Term& t) { return t.alternative < alternative; });
  return term != terms.end() && term->alternative == alternative ? &*term : nullptr;
}

const Rational& amount_on(const Amounts& amounts, std::size_t alternative) {
  static const Rational zero;
  const Term* const term = find_term(amounts, alternative);
  return term != nullptr ? term->amount : zero;
}

Rational total(const Amounts& amounts) {
  if (amounts.size() == 1) return amounts.front().amount;  // The usual strategy; saves a gcd.
  Fraction sum;
  for (const Term& term : amounts) sum.add(term.amount);
  return sum.reduced();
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

std::size_t find_alternative(const Game& game, std::string_view id, Json place) {
  const auto found = game.index.find(id);
  if (found == game.index.end()) place.malformed("unknown alternative " + quote(id));
  return found->second;
}

Amounts read_amounts(Json json, const Game& game) {
  // The members are sorted before they are read, because numbers are slow to move.
  const std::vector<Json> members = json.members();
  std::vector<std::pair<std::size_t, std::size_t>> order;
  order.reserve(members.size());
  for (const Json member : members) {
    order.emplace_back(find_alternative(game, member.key(), json), order.size());
  }
  std::sort(order.begin(), order.end());

  Amounts amounts;
  amounts.reserve(members.size());
  for (const auto& [x, position] : order) {
    Rational amount = read_number(members[position]);
    if (sign(amount) != 0) amounts.push_back({x, std::move(amount)});
  }
  return amounts;
}

std::string describe_agent(const Game& game, std::size_t k) {
  const Entry& entry = game.entries[k];
  const std::optional<Json> name = entry.source.find("name");
  return (entry.count == 1 ? "agents[" : "an agent of agents[") + std::to_string(k) + "]" +
         (name ? " (" + quote(name->string()) + ")" : "");
}

}  // namespace checker
