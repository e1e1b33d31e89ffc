#include "aliquot/models/linear.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "aliquot/base/control.hpp"
#include "aliquot/base/distinct_lists.hpp"
#include "aliquot/game/profile_builder.hpp"

namespace aliquot::detail {
namespace {

Lists of_extreme_welfare(const Game& game, const Lists& tops, int sign) {
  const SparseRows& values = game.detail().values;
  std::vector<Rational> welfare(game.alternative_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    for (std::size_t at = values.columns.start(group); at < values.columns.stop(group); ++at) {
      welfare[values.columns.item(at)] += values.number_at(at) * (sign * game.count(group));
    }
  }
  const std::vector<Index> ranks = falling_ranks(welfare);
  Lists kept;
  for (Index group = 0; group < game.group_count(); ++group) {
    const Index best = std::ranges::min(tops[group], {}, [&](Index x) { return ranks[x]; });
    for (const Index x : tops[group]) {
      if (ranks[x] == ranks[best]) {
        kept.push(x);
      }
    }
    kept.close();
  }
  return kept;
}

/// Adds the strategies that split a whole share equally, with one division for each kind.
class EqualSplits {
 public:
  EqualSplits(const Game& game, ProfileBuilder& builder) : game_(game), builder_(builder) {}

  void add(Index group, std::span<const Index> alternatives) {
    const Index parts = size_of(alternatives);
    const auto [split, is_new] = splits_.add(std::array{game_.detail().weight_ids[group], parts});
    if (is_new) {
      amount_ids_.push_back(builder_.amount_id(game_.share(group) / parts));
    }
    for (const Index alternative : alternatives) {
      builder_.pay(alternative, amount_ids_[split]);
    }
    builder_.close_strategy();
  }

 private:
  const Game& game_;
  ProfileBuilder& builder_;
  DistinctLists splits_;  ///< Pairs of a weight and a number of parts.
  std::vector<Index> amount_ids_;
};

/// Money is counted in grains, so that nearly every equal part is whole and needs no gcd.
class CappedPayments {
 public:
  explicit CappedPayments(const Game& game)
      : game_(game),
        budget_(game.detail().total_money * grains_per_unit),
        ranks_(falling_ranks(game.detail().values.numbers)),
        rooms_(game.alternative_count()),
        builder_(game),
        splits_(game, builder_) {
    for (Index x = 0; x < rooms_.size(); ++x) {
      rooms_[x] = Room::of((game.cap(x) != nullptr ? *game.cap(x) : 1) * budget_);
    }
  }

  Profile profile() && {
    for (Index group = 0; group < game_.group_count(); ++group) {
      find_tops(group);
      if (!pay_whole_parts(group)) {
        pay_what_fits(group);
      }
    }
    return std::move(builder_).build();
  }

 private:
  static constexpr Index grains_per_unit = 232'792'560;  // Each of 1 to 22 divides it.

  struct Room {
    Integer whole;
    Rational rest;

    static Room of(const Rational& grains) { return {floor(grains), grains - floor(grains)}; }
    bool is_zero() const { return whole.is_zero() && rest.is_zero(); }
  };

  void find_tops(Index group) {
    const SparseRows& values = game_.detail().values;
    spend(values.columns[group].size());
    tops_.clear();
    Index best = no_index;
    for (std::size_t at = values.columns.start(group); at < values.columns.stop(group); ++at) {
      const Index rank = ranks_[values.number_ids[at]];
      if (rank <= best && !rooms_[values.columns.item(at)].is_zero()) {
        tops_.resize(std::exchange(best, rank) == rank ? tops_.size() : 0);
        tops_.push_back(values.columns.item(at));
      }
    }
  }

  bool pay_whole_parts(Index group) {
    if (tops_.empty() || grains_per_unit % tops_.size() != 0) {
      return false;
    }
    const Integer part = game_.detail().money[group] * (grains_per_unit / tops_.size());
    if (std::ranges::any_of(tops_, [&](Index x) { return rooms_[x].whole < part; })) {
      return false;
    }
    for (const Index x : tops_) {
      rooms_[x].whole -= part;
    }
    splits_.add(group, tops_);
    return true;
  }

  /// Each round spends all, or fills an alternative.
  void pay_what_fits(Index group) {
    std::vector<Entry> strategy;
    for (Rational left = game_.detail().money[group] * grains_per_unit;
         !left.is_zero() && !tops_.empty(); find_tops(group)) {
      const Rational part = left / tops_.size();
      for (const Index x : tops_) {
        const Rational room = rooms_[x].rest + rooms_[x].whole;
        const Rational& paid = std::min(part, room);
        rooms_[x] = Room::of(room - paid);
        left -= paid;
        strategy.push_back({x, paid / (budget_ * game_.count(group))});
      }
    }
    builder_.add_checked_strategy(strategy);
  }

  const Game& game_;
  Integer budget_;
  std::vector<Index> ranks_;  ///< Of the game's values.
  std::vector<Room> rooms_;
  std::vector<Index> tops_;
  ProfileBuilder builder_;
  EqualSplits splits_;
};

}  // namespace

Lists top_alternatives(const Game& game) {
  const SparseRows& values = game.detail().values;
  Lists tops;
  tops.reserve(game.group_count(), values.number_ids.size());
  for (Index group = 0; group < game.group_count(); ++group) {
    Index top = values.number_ids_of(group).front();
    for (const Index id : values.number_ids_of(group)) {
      if (id != top && values.numbers[id] > values.numbers[top]) {
        top = id;
      }
    }
    for (std::size_t at = values.columns.start(group); at < values.columns.stop(group); ++at) {
      if (values.number_ids[at] == top) {
        tops.push(values.columns.item(at));
      }
    }
    tops.close();
  }
  return tops;
}

Profile linear_equilibrium(const Game& game, Welfare welfare) {
  if (game.has_caps()) {
    return CappedPayments(game).profile();
  }
  Lists tops = top_alternatives(game);
  if (welfare != Welfare::any) {
    tops = of_extreme_welfare(game, tops, welfare == Welfare::greatest ? 1 : -1);
  }
  ProfileBuilder builder(game);
  EqualSplits splits(game, builder);
  for (Index group = 0; group < game.group_count(); ++group) {
    splits.add(group, tops[group]);
  }
  return std::move(builder).build();
}

}  // namespace aliquot::detail
