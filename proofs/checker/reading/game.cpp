#include "checker/reading/game.hpp"

#include <algorithm>
#include <array>

#include <boost/container/small_vector.hpp>

#include "checker/refusal.hpp"

namespace checker {
namespace {

// In the order of Model.
constexpr std::array<std::string_view, 8> model_names{
    "linear", "leontief", "cobb-douglas", "concave", "convex", "l1", "ces", "l2"};

/// What an entry has unless it says otherwise.
struct Defaults {
  std::int64_t version;
  std::optional<Model> model{};
  std::optional<unsigned> elasticity{};
};

Model read_model(Json json, std::int64_t version) {
  const auto found = std::find(model_names.begin(), model_names.end(), json.string());
  if (found == model_names.end()) json.malformed("unknown model " + quote(json.string()));
  const auto model = static_cast<Model>(found - model_names.begin());
  if (version == 1 && model > Model::l1) json.malformed("this model needs version 2");
  return model;
}

unsigned read_elasticity(Json json) {
  const Rational k = read_number(json);
  if (k.denominator() != 1 || k.numerator() < 2 || k.numerator() > 1000) {
    json.malformed("an elasticity must be a whole number from 2 to 1000");
  }
  return k.numerator().convert_to<unsigned>();
}

void read_caps(Json json, Game& game) {
  for (const Json member : json.members()) {
    game.caps.resize(game.alternatives.size());
    const auto& cap = game.caps[find_alternative(game, member.key(), json)] = read_number(member);
    if (sign(*cap) < 0) member.malformed("a cap cannot be negative");
  }
}

void read_taste(Json json, const Defaults& defaults, const Game& game, Entry& entry) {
  const std::optional<Json> model = json.find("model");
  const std::optional<Json> elasticity = json.find("elasticity");
  if (model) entry.model = read_model(*model, defaults.version);
  entry.elasticity = elasticity ? read_elasticity(*elasticity) : defaults.elasticity;
  if (entry.model && entry.model != Model::ces) {
    if (model && elasticity) elasticity->malformed("only the ces model takes an elasticity");
    entry.elasticity.reset();
  }
  if (game.has_caps() && (entry.model == Model::convex || entry.model == Model::l2)) {
    json.malformed("the " + std::string(model_name(*entry.model)) + " model takes no caps");
  }
}

void require_short_powers(const Entry& entry) {
  const std::uint64_t limit = entry.source.limits().digits;
  for (const auto& [x, value] : entry.values) {
    const std::uint64_t bits = std::max(msb(value.numerator()), msb(value.denominator())) + 1;
    if ((bits * *entry.elasticity + 3) / 4 > limit) exceed(entry.source.place(), "digits", limit);
  }
}

void read_alternatives(Json json, Game& game) {
  const Json::Children names = json.elements();
  const std::uint64_t limit = json.limits().alternatives;
  if (names.count() > limit) exceed(json.place(), "alternatives", limit);
  for (const Json name : names) game.alternatives.push_back(name.string());
  std::sort(game.alternatives.begin(), game.alternatives.end());
  for (const std::string_view name : game.alternatives) {
    const bool is_new = game.index.emplace(name, game.index.size()).second;
    if (!is_new) json.malformed("duplicate alternative " + quote(name));
  }
}

const Rational& read_weight(std::optional<Json> json, const Game& game) {
  static const Rational one(1);
  if (!json) return one;
  const Rational& weight = game.numbers->read(*json);
  if (sign(weight) <= 0) json->malformed("a weight must be positive");
  return weight;
}

Entry read_entry(Json json, const Defaults& defaults, const Game& game) {
  if (defaults.version == 1) {
    json.allow_only({"name", "count", "weight", "values"});
  } else {
    json.allow_only({"name", "count", "weight", "values", "model", "elasticity"});
  }
  if (const auto name = json.find("name")) name->string();  // Refuses anything but a string.
  const Json values = json.at("values");
  const std::optional<Json> count = json.find("count");
  Entry entry{json,
              read_amounts(values, game),
              count ? count->positive_integer() : 1,
              read_weight(json.find("weight"), game),
              defaults.model,
              {}};
  for (const auto& [x, value] : entry.values) {
    if (sign(value) < 0) values.at(game.alternatives[x]).malformed("a value cannot be negative");
  }
  if (defaults.version > 1) read_taste(json, defaults, game, entry);
  return entry;
}

void read_entries(Json json, Origin origin, const Defaults& defaults, Game& game) {
  const std::size_t size = json.elements().count();
  if (size > json.limits().agents) exceed(json.place(), "agents", json.limits().agents);
  game.entries.reserve(size);
  Fraction weight;
  for (const Json element : json.elements()) {
    Entry entry = read_entry(element, defaults, game);
    if (origin == Origin::certificate && entry.model == Model::ces) {
      if (!entry.elasticity) element.malformed("the ces model needs an elasticity");
      require_short_powers(entry);
    }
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

Amounts terms_of(const Computed& amounts) {
  Amounts terms;
  for (const auto& [x, amount] : amounts) terms.emplace_back(x, amount);
  return terms;
}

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

std::optional<Model> common_model(const Game& game) {
  const std::optional<Model> first = game.entries.front().model;
  const auto has_it = [&](const Entry& entry) { return entry.model == first; };
  return std::all_of(game.entries.begin(), game.entries.end(), has_it) ? first : std::nullopt;
}

Game read_game(Json json, Origin origin) {
  Defaults defaults{json.require_format("aliquot-game")};
  Game game;
  if (origin == Origin::certificate) {
    json.allow_only({"format", "version", "model", "alternatives", "agents", "description",
                     "budget", "currency", "names", "costs", "caps", "elasticity"});
  }
  if (origin == Origin::certificate || json.find("model")) {
    game.model = defaults.model = read_model(json.at("model"), defaults.version);
  }
  read_alternatives(json.at("alternatives"), game);
  const std::optional<Json> caps = json.find("caps");
  const std::optional<Json> elasticity = json.find("elasticity");
  if (defaults.version > 1) {
    if (caps) read_caps(*caps, game);
    if (elasticity) defaults.elasticity = read_elasticity(*elasticity);
  } else if (origin == Origin::certificate && (caps || elasticity)) {
    (caps ? caps : elasticity)->malformed("this key needs version 2");
  }
  read_entries(json.at("agents"), origin, defaults, game);
  return game;
}

Game read_basic_game(Json json) {
  if (json.require_format("aliquot-game") != 1) {
    json.at("version").malformed("this claim takes only a game of version 1");
  }
  return read_game(json, Origin::certificate);
}

std::size_t find_alternative(const Game& game, std::string_view id, Json place) {
  const auto found = game.index.find(id);
  if (found == game.index.end()) place.malformed("unknown alternative " + quote(id));
  return found->second;
}

Amounts read_amounts(Json json, const Game& game) {
  boost::container::small_vector<std::pair<std::size_t, Json>, 32> members;
  for (const Json member : json.members()) {
    members.emplace_back(find_alternative(game, member.key(), json), member);
  }
  std::sort(members.begin(), members.end(),
            [](const auto& a, const auto& b) { return a.first < b.first; });

  Amounts amounts;
  amounts.reserve(members.size());
  for (const auto& [x, member] : members) {
    const Rational& amount = game.numbers->read(member);
    if (sign(amount) != 0) amounts.emplace_back(x, amount);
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
