#include "aliquot/ballots/game_reader.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "aliquot/ballots/election_builder.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/text/json_reader.hpp"
#include "aliquot/text/json_syntax.hpp"
#include "aliquot/text/number_cache.hpp"

namespace aliquot::detail {
namespace {

/// Keys come in any order, so there are three passes: what the file is, what refers to the
/// alternatives, and the agents, whose values may need the costs.
class GameReader {
 public:
  GameReader(const Source& source, const ReadOptions& options)
      : source_(source),
        limits_(options.limits),
        json_(source, options.limits),
        election_(options, [this] { return json_.path(); }) {}

  Election read() && {
    json_.each_member([this](std::string_view key, JsonValue& value) { read_head(key, value); });
    election_.add_fact("format", fmt::format("Aliquot game, version {}", version_));
    for (const char* key : {"format", "version", "alternatives", "agents"}) {
      if (!keys_.contains(key)) {
        throw InputError(fmt::format("top level: the key \"{}\" is missing", key));
      }
    }
    const bool has_terms = keys_.contains("caps") || keys_.contains("elasticity");
    if (has_unknown_key_ || (has_terms && version_ == 1)) {
      check_json_syntax(source_, limits_);  // Nothing else looks inside its value.
    }
    if (has_terms || keys_.contains("names") || keys_.contains("costs")) {
      json_.each_member([this](std::string_view key, JsonValue& value) { read_notes(key, value); });
    }
    json_.each_member([this](std::string_view key, JsonValue& agents) {
      if (key == "agents") {
        agents.each_element([this](JsonValue& agent) { read_agent(agent); });
      }
    });
    if (const std::optional<Model> model = election_.background().model) {
      located("model", [&] { require_version_for(*model); });
    }
    Election election = std::move(election_).build();
    election.game.set_caps(std::move(caps_));
    if (elasticity_) {
      election.game.set_elasticity(*elasticity_);
    }
    return election;
  }

 private:
  void read_head(std::string_view key, JsonValue& value) {
    keys_.emplace(key);
    Background& background = election_.background();
    if (key == "format") {
      if (const std::string_view format = value.string(); format != "aliquot-game") {
        throw InputError(fmt::format("this is {}, not \"aliquot-game\"", quote(format)));
      }
    } else if (key == "version") {
      const std::string_view version = value.number_text();
      if (version != "1" && version != "2") {
        throw InputError(fmt::format("{} is unknown; this program reads 1 and 2", quote(version)));
      }
      version_ = version == "1" ? 1 : 2;
    } else if (key == "alternatives") {
      value.each_element([&](JsonValue& id) { election_.add_alternative(id.string()); });
    } else if (key == "model") {
      background.model = parse_model(value.string());
    } else if (key == "description") {
      background.description = value.string();
    } else if (key == "currency") {
      background.currency = value.string();
    } else if (key == "budget") {
      election_.set_budget(value.number());
    } else if (key != "agents" && key != "names" && key != "costs" && key != "caps" &&
               key != "elasticity") {
      has_unknown_key_ = true;
      election_.warn("this key means nothing in a game, and is ignored");
    }
  }

  void read_notes(std::string_view key, JsonValue& notes) {
    if (key == "names") {
      notes.each_member([&](std::string_view id, JsonValue& name) {
        election_.background().names[election_.alternative(id)] = name.string();
      });
    } else if (key == "costs") {
      notes.each_member([&](std::string_view id, JsonValue& cost) {
        election_.set_cost(election_.alternative(id), cost.number());
      });
    } else if (version_ == 1 && (key == "caps" || key == "elasticity")) {
      election_.warn("this key is ignored in version 1; it needs \"version\": 2");
    } else if (key == "elasticity") {
      elasticity_ = elasticity_from(notes.number());
    } else if (key == "caps") {
      caps_.resize(election_.game().alternative_count());
      notes.each_member([&](std::string_view id, JsonValue& cap) {
        if ((caps_[election_.alternative(id)] = cap.number())->sign() < 0) {
          throw InputError("a cap cannot be negative");
        }
      });
    }
  }

  void require_version_for(Model model) const {
    if (version_ == 1 && std::ranges::count(all_models, model) == 0) {
      throw InputError(fmt::format("the {} model needs \"version\": 2", to_string(model)));
    }
  }

  void read_agent(JsonValue& agent) {
    struct {
      std::string_view name;
      std::int64_t count = 1;
      Index weight_id = GameBuilder::one;
      bool has_values = false;
      Taste taste;
    } entry;
    agent.each_member([this, &entry](std::string_view key, JsonValue& value) {
      if (key == "values") {
        entry.has_values = true;
        read_values(value);
      } else if (key == "count") {
        entry.count = count_from(value.number());
      } else if (key == "weight") {
        entry.weight_id = election_.game().weight_id(value.number());
      } else if (key == "name") {
        entry.name = value.string();
      } else if (key == "model" && version_ > 1) {
        entry.taste.model = parse_model(value.string());
      } else if (key == "elasticity" && version_ > 1) {
        entry.taste.elasticity = elasticity_from(value.number());
      } else {
        throw InputError(
            "unknown key; an agent has values, count, weight and name, and in version 2 model and "
            "elasticity");
      }
    });
    if (!entry.has_values) {
      throw InputError("the key \"values\" is missing");
    }
    election_.end_entry(entry.name, entry.count, entry.weight_id, entry.taste);
  }

  void read_values(JsonValue& values) {
    values.each_member([this](std::string_view id, JsonValue& value) {
      const Index alternative = election_.alternative(id);
      election_.add_value(alternative, numbers_.id_of(value.number_text(), [&](auto text) {
        return election_.game().value_id(parse_rational(text, limits_));
      }));
    });
  }

  static std::int64_t count_from(const Rational& number) {
    if (!number.is_integer() || number.sign() <= 0) {
      throw InputError("a count must be a positive integer");
    }
    if (const auto count = number.numerator().to_int64()) {
      return *count;
    }
    throw LimitError("a count must be below 2^63; use weights instead");
  }

  const Source& source_;
  const Limits& limits_;
  JsonReader json_;
  ElectionBuilder election_;
  NumberCache numbers_;
  std::set<std::string> keys_;
  bool has_unknown_key_ = false;
  int version_ = 1;
  Caps caps_;
  std::optional<unsigned> elasticity_;
};

}  // namespace

Election read_game_json(const Source& source, const ReadOptions& options) {
  return GameReader(source, options).read();
}

}  // namespace aliquot::detail
