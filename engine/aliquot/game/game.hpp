#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/game/model.hpp"
#include "aliquot/game/sparse_rows.hpp"

namespace aliquot {

/// `count` separate, equal agents, each of relative `weight`. They are not one agent of their total
/// weight: in the convex model she would have deviations that none of them has.
struct Group {
  std::vector<Entry> values;  ///< Repeats add up, and zeros are dropped.
  std::int64_t count = 1;
  Rational weight = 1;
  std::string name{};
  std::optional<Model> model{};          ///< In place of the one that a function is called with.
  std::optional<unsigned> elasticity{};  ///< In place of the game's.
};

/// For each alternative, the greatest part of the budget that it may get, if there is one.
using Caps = std::vector<std::optional<Rational>>;

namespace detail {

class GameBuilder;

/// What a group says of its own utility.
struct Taste {
  std::optional<Model> model{};
  std::optional<unsigned> elasticity{};
};

/// A set of models, with a bit for each.
struct Models {
  Models() = default;
  Models(std::initializer_list<Model> list) {
    for (const Model model : list) {
      add(model);
    }
  }

  void add(Model model) { bits |= 1U << static_cast<unsigned>(model); }
  bool has(Model model) const { return has_any({model}); }
  bool has_any(Models others) const { return (bits & others.bits) != 0; }
  bool is_within(Models others) const { return (bits & ~others.bits) == 0; }

  Models without(Models others) const {
    others.bits = bits & ~others.bits;
    return others;
  }

  unsigned bits = 0;
};

/// A game as the solvers read it. Money is counted in the largest unit of which every agent holds a
/// whole number.
struct GameData {
  std::vector<std::string> alternatives;
  SparseRows values;  ///< A row for each group. Its numbers are distinct.
  std::vector<std::int64_t> counts;
  std::vector<std::string> names;  ///< Groups past its end have none.
  std::int64_t agent_count = 0;

  std::vector<Index> weight_ids;  ///< For each group, an index into the next three.
  std::vector<Rational> weights;
  std::vector<Integer> unit_weights;
  std::vector<Rational> shares;

  std::vector<Integer> money;  ///< What each group holds in all.
  Integer total_money;

  Caps caps;  ///< Empty if no alternative has one.
  std::optional<unsigned> elasticity;
  std::vector<Taste> tastes;  ///< Groups past its end have none.
  Models own_models;
  Index groups_with_model = 0;

  Taste taste(Index group) const { return group < tastes.size() ? tastes[group] : Taste(); }

  /// What each one agent of the group holds.
  const Integer& money_each(Index group) const { return unit_weights[weight_ids[group]]; }
};

}  // namespace detail

/// Alternatives, and agents with values and weights. A Model turns the values into utilities.
class Game {
 public:
  /// Throws InputError unless the ids are distinct, values are not negative, counts and weights are
  /// positive, there is a group, and each group values something.
  Game(const std::vector<std::string>& alternatives, const std::vector<Group>& groups);

  /// The ids of the alternatives.
  const std::vector<std::string>& alternatives() const { return data_.alternatives; }
  Index alternative_count() const { return detail::size_of(data_.alternatives); }
  Index group_count() const { return detail::size_of(data_.counts); }
  std::int64_t agent_count() const { return data_.agent_count; }

  /// The positive values, in the order of the alternatives.
  std::vector<Entry> values(Index group) const { return data_.values.entries(group); }
  std::int64_t count(Index group) const { return data_.counts[group]; }
  const Rational& weight(Index group) const { return data_.weights[data_.weight_ids[group]]; }

  /// The part of the budget that each one agent of the group holds.
  const Rational& share(Index group) const { return data_.shares[data_.weight_ids[group]]; }

  /// Empty if the group has none.
  std::string_view name(Index group) const {
    return group < data_.names.size() ? data_.names[group] : std::string_view();
  }

  /// Her own, or else `otherwise`.
  Model model(Index group, Model otherwise) const {
    return data_.taste(group).model.value_or(otherwise);
  }

  /// For the ces model: her own, or else the game's. Throws InputError if there is neither.
  unsigned elasticity(Index group) const;

  /// Throws InputError unless it is from 2 to 1000.
  void set_elasticity(unsigned elasticity);

  /// With caps, an agent may keep money, and a distribution may add up to less than 1.
  bool has_caps() const { return !data_.caps.empty(); }

  /// Null if it has none.
  const Rational* cap(Index alternative) const {
    return has_caps() && data_.caps[alternative] ? &*data_.caps[alternative] : nullptr;
  }

  /// Replaces all caps. Throws InputError for a negative one, or a list of the wrong length.
  void set_caps(Caps caps);

  const detail::GameData& detail() const { return data_; }

 private:
  friend class detail::GameBuilder;
  explicit Game(detail::GameData data) : data_(std::move(data)) {}

  detail::GameData data_;
};

namespace detail {

/// Whether each agent's positive values are all equal.
inline bool is_approval(const Game& game) { return game.detail().values.has_flat_rows(); }

/// Whether anybody values each alternative.
inline std::vector<bool> valued_alternatives(const Game& game) {
  return game.detail().values.used_columns(game.alternative_count());
}

inline bool is_full(const Game& game, Index alternative, const Rational& amount) {
  const Rational* const cap = game.cap(alternative);
  return cap != nullptr && amount >= *cap;
}

/// Throws InputError unless it is a whole number from 2 to 1000.
unsigned elasticity_from(const Rational& number);

}  // namespace detail

}  // namespace aliquot
