#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/game/sparse_rows.hpp"

namespace aliquot {

/// `count` separate, equal agents, each of relative `weight`. They are not one agent of their total
/// weight: in the convex model she would have deviations that none of them has.
struct Group {
  std::vector<Entry> values;  ///< Repeats add up, and zeros are dropped.
  std::int64_t count = 1;
  Rational weight = 1;
  std::string name{};
};

namespace detail {

class GameBuilder;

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

  const detail::GameData& detail() const { return data_; }

 private:
  friend class detail::GameBuilder;
  explicit Game(detail::GameData data) : data_(std::move(data)) {}

  detail::GameData data_;
};

namespace detail {

/// Whether each agent's positive values are all equal.
bool is_approval(const Game& game);

/// Whether anybody values each alternative.
std::vector<bool> valued_alternatives(const Game& game);

}  // namespace detail

}  // namespace aliquot
