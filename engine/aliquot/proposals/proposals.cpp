#include "aliquot/proposals/proposals.hpp"

#include <utility>

#include <fmt/format.h>

#include "aliquot/base/dictionary.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/game/profile_builder.hpp"
#include "aliquot/game/utility.hpp"
#include "aliquot/proposals/payment_table.hpp"
#include "aliquot/text/json_reader.hpp"
#include "aliquot/text/number_cache.hpp"

namespace aliquot {
namespace detail {
namespace {

void read_member(const Source& source, const Limits& limits, std::string_view wanted,
                 const std::function<void(JsonValue&)>& read) {
  bool found = false;
  JsonReader(source, limits).each_member([&](std::string_view key, JsonValue& value) {
    if (key == wanted) {
      found = true;
      read(value);
    }
  });
  if (!found) {
    throw InputError(fmt::format("top level: the key \"{}\" is missing", wanted));
  }
}

/// Reads objects from ids to numbers.
class AmountsReader {
 public:
  AmountsReader(const Game& game, const Limits& limits) : limits_(limits) {
    for (const std::string& id : game.alternatives()) {
      ids_.add(id);
    }
  }

  /// Valid until the next call.
  std::vector<Entry>& sparse(JsonValue& object) {
    entries_.clear();
    object.each_member([this](std::string_view id, JsonValue& value) {
      const Index alternative = ids_.find(id);
      if (alternative == no_index) {
        throw InputError(quote(id) + " is not an alternative of the game");
      }
      const Index number = cache_.id_of(value.number_text(), [this](std::string_view text) {
        return numbers_.add(parse_rational(text, limits_));
      });
      entries_.push_back({alternative, numbers_[number]});
    });
    return entries_;
  }

  std::vector<Rational> dense(JsonValue& object) {
    std::vector<Rational> amounts(ids_.size());
    for (Entry& entry : sparse(object)) {
      amounts[entry.alternative] = std::move(entry.amount);
    }
    return amounts;
  }

 private:
  const Limits& limits_;
  Dictionary ids_;
  NumberCache cache_;
  NumberPool numbers_;
  std::vector<Entry> entries_;
};

Point point_from(const Source& source, const Game& game, const Limits& limits) {
  Point point;
  Distribution amounts;
  read_member(source, limits, "point", [&](JsonValue& object) {
    object.each_member([&](std::string_view key, JsonValue& value) {
      if (key == "utilities") {
        value.each_element([&](JsonValue& utility) { point.push_back(utility.number()); });
      } else if (key == "distribution") {
        amounts = AmountsReader(game, limits).dense(value);
      } else {
        throw InputError("unknown key; a point has utilities and a distribution");
      }
    });
    if (point.size() != game.group_count() || amounts.empty()) {
      throw InputError(fmt::format("a point needs a distribution, and utilities for {} of agents",
                                   counted(game.group_count(), "group")));
    }
  });
  point.insert(point.end(), amounts.begin(), amounts.end());
  return point;
}

}  // namespace

Distribution distribution_from(const Source& source, const Game& game, const Limits& limits) {
  Distribution distribution(game.alternative_count());
  if (is_json(source)) {
    read_member(source, limits, "distribution",
                [&](JsonValue& value) { distribution = AmountsReader(game, limits).dense(value); });
  } else {
    for (Entry& entry : read_distribution_table(source, game, limits)) {
      distribution[entry.alternative] = std::move(entry.amount);
    }
  }
  require_distribution(game, distribution);
  return distribution;
}

Profile profile_from(const Source& source, const Game& game, const Limits& limits) {
  ProfileBuilder builder(game);
  if (is_json(source)) {
    AmountsReader amounts(game, limits);
    read_member(source, limits, "profile", [&](JsonValue& list) {
      list.each_element(
          [&](JsonValue& strategy) { builder.add_checked_strategy(amounts.sparse(strategy)); });
    });
  } else {
    Index group = 0;
    for (std::vector<Entry>& strategy : read_profile_table(source, game, limits)) {
      located(fmt::format("agent {}", group++), [&] { builder.add_checked_strategy(strategy); });
    }
  }
  Profile profile = std::move(builder).build();
  if (game.has_caps()) {
    require_distribution(game, distribution_of(game, profile));
  }
  return profile;
}

}  // namespace detail

namespace {

template <typename Read>
auto read_proposal(Read read, const std::string& path, const Game& game, const Limits& limits) {
  const detail::Source source = detail::Source::from_file(path, limits);
  return detail::located(source.name(), [&] { return read(source, game, limits); });
}

}  // namespace

Distribution read_distribution(const std::string& path, const Game& game, const Limits& limits) {
  return read_proposal(detail::distribution_from, path, game, limits);
}

Profile read_profile(const std::string& path, const Game& game, const Limits& limits) {
  return read_proposal(detail::profile_from, path, game, limits);
}

Point read_point(const std::string& path, const Game& game, const Limits& limits) {
  return read_proposal(detail::point_from, path, game, limits);
}

}  // namespace aliquot
