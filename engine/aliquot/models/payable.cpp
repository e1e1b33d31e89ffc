#include "aliquot/models/payable.hpp"

#include <algorithm>
#include <array>
#include <compare>
#include <limits>
#include <optional>
#include <stdexcept>
#include <utility>

#include "aliquot/base/distinct_lists.hpp"
#include "aliquot/game/ideals.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/market/gauge.hpp"

namespace aliquot::detail {
namespace {

/// Orders the game's cells by the gap from an agent's ideal to the amount.
class GapOrder {
 public:
  GapOrder(const Game& game, CellNumbers numbers, const Distribution& distribution, Gauge gauge)
      : ideals(std::move(numbers)),
        columns_(game.detail().values.columns),
        distribution_(distribution),
        gauge_(std::move(gauge)),
        ideal_marks_(gauge_.marks(ideals.numbers)) {
    for (const Rational& amount : distribution) {
      const bool has_mark = gauge_.is_additive() || !amount.is_zero();
      amount_marks_.push_back(has_mark ? gauge_.mark(amount) : no_mark);
    }
  }

  std::strong_ordering operator()(std::size_t a, std::size_t b) {
    if (const FixedLog lead = mark_at(a) - mark_at(b); std::abs(lead) > 4 * fixed_log_error) {
      return lead <=> 0;
    }
    // Many groups face the same contest, which is then decided once.
    const auto [contest, is_new] =
        contests_.add(std::array{columns_.item(a), ideals.ids[a], columns_.item(b), ideals.ids[b]});
    if (is_new) {
      outcomes_.push_back(gap_at(a) <=> gap_at(b));
    }
    return outcomes_[contest];
  }

  const CellNumbers ideals;

 private:
  static constexpr FixedLog no_mark = std::numeric_limits<FixedLog>::min() / 2;

  FixedLog mark_at(std::size_t at) const {
    const FixedLog mark = amount_marks_[columns_.item(at)];
    return mark == no_mark ? no_mark : mark - ideal_marks_[ideals.ids[at]];
  }

  Quotient gap_at(std::size_t at) const {
    return gauge_.rough_gap(distribution_[columns_.item(at)], ideals.at(at));
  }

  const Lists& columns_;
  const Distribution& distribution_;
  Gauge gauge_;
  std::vector<FixedLog> ideal_marks_;
  std::vector<FixedLog> amount_marks_;
  DistinctLists contests_;
  std::vector<std::strong_ordering> outcomes_;
};

class PayableFinder {
 public:
  PayableFinder(const Game& game, Model model, const Distribution& distribution)
      : game_(game), values_(game.detail().values), model_(model), distribution_(distribution) {
    const Models models = models_in(game, model);
    for (Index x = 0; x < game.alternative_count(); ++x) {
      is_full_.push_back(is_full(game, x, distribution[x]));
    }
    if (models.has(Model::linear)) {
      value_ranks_ = falling_ranks(values_.numbers);
    }
    if (models.has_any({Model::l1, Model::l2})) {
      by_differences_.emplace(game, peaks_of(game), distribution, Gauge::of_differences(1));
    }
    if (models.has_any({Model::leontief, Model::cobb_douglas, Model::ces}) && !is_approval(game)) {
      by_ratios_.emplace(game, proportions_of(game, model), distribution, Gauge::of_ratios());
    }
    if (!by_ratios_ || models.has_any({Model::concave, Model::convex})) {
      amount_ranks_ = falling_ranks(distribution);
    }
  }

  Payable find() && {
    found_.alternatives.reserve(game_.group_count(), values_.number_ids.size());
    found_.leeways.reserve(game_.group_count());
    for (Index group = 0; group < game_.group_count(); ++group) {
      spend(values_.columns[group].size());
      found_.leeways.push_back(list_for(group, game_.model(group, model_)));
      found_.alternatives.close();
    }
    return std::move(found_);
  }

 private:
  using Leeway = Payable::Leeway;

  Index item(std::size_t at) const { return values_.columns.item(at); }

  void allow(std::size_t at) {
    if (!distribution_[item(at)].is_zero()) {
      found_.alternatives.push(item(at));
    }
  }

  Leeway list_for(Index group, Model hers) {
    const auto by_value = [this](std::size_t a, std::size_t b) {
      return value_ranks_[values_.number_ids[a]] <=> value_ranks_[values_.number_ids[b]];
    };
    const auto by_amount = [this](std::size_t a, std::size_t b) {
      return amount_ranks_[item(b)] <=> amount_ranks_[item(a)];
    };
    switch (hers) {
      case Model::linear:
        return list_lowest(group, hers, by_value);
      case Model::concave:
        return list_lowest(group, hers, by_amount);
      case Model::leontief:
      case Model::cobb_douglas:
      case Model::ces:
        return by_ratios_ ? list_lowest(group, hers, *by_ratios_)
                          : list_lowest(group, hers, by_amount);
      case Model::l2:
        return list_lowest(group, hers, *by_differences_);
      case Model::l1:
        return list_within_peak(group);
      case Model::convex:
        list_clear_leader(group);
        return {};
    }
    throw std::invalid_argument("not a model");
  }

  /// She pays only for what is no higher in the order than anything that is not full.
  template <typename Order>
  Leeway list_lowest(Index group, Model hers, Order& order) {
    const std::size_t start = values_.columns.start(group);
    const std::size_t stop = values_.columns.stop(group);
    std::size_t bar = stop;
    for (std::size_t at = start; at < stop; ++at) {
      if (!is_full_[item(at)] && (bar == stop || std::is_lt(order(at, bar)))) {
        bar = at;
      }
    }
    Leeway leeway{.may_keep = bar == stop, .is_indifferent = bar == stop};
    for (std::size_t at = start; at < stop; ++at) {
      if (bar == stop || at == bar || std::is_lteq(order(at, bar))) {
        allow(at);
        // A full alternative pins her minimum, or with a cap of 0 her product.
        leeway.is_indifferent |=
            is_full_[item(at)] && (hers == Model::leontief || (hers == Model::cobb_douglas &&
                                                               distribution_[item(at)].is_zero()));
      }
    }
    return leeway;
  }

  Leeway list_within_peak(Index group) {
    Leeway leeway{.may_keep = true};
    for (std::size_t at = values_.columns.start(group); at < values_.columns.stop(group); ++at) {
      const auto order = distribution_[item(at)] <=> by_differences_->ideals.at(at);
      if (std::is_lteq(order)) {
        allow(at);
      }
      leeway.may_keep &= std::is_gteq(order) || is_full_[item(at)];
    }
    return leeway;
  }

  void list_clear_leader(Index group) {
    const auto rank_of = [this](Index x) { return amount_ranks_[x]; };
    const Index leader = std::ranges::min(values_.columns[group], {}, rank_of);
    Index second = no_index;
    for (const Index x : values_.columns[group]) {
      second = x != leader && (second == no_index || rank_of(x) < rank_of(second)) ? x : second;
    }
    if (in_units_.empty()) {
      for (const Rational& amount : distribution_) {
        in_units_.push_back(amount * game_.detail().total_money);
      }
    }
    Rational needed = game_.detail().money_each(group);
    needed += second == no_index ? 0 : in_units_[second];
    if (in_units_[leader] >= needed) {
      found_.alternatives.push(leader);
    }
  }

  const Game& game_;
  const SparseRows& values_;
  Model model_;
  const Distribution& distribution_;
  std::vector<bool> is_full_;
  Payable found_;

  // Each of these is there if some agent needs it.
  std::vector<Index> value_ranks_;
  std::vector<Index> amount_ranks_;
  std::optional<GapOrder> by_ratios_;
  std::optional<GapOrder> by_differences_;
  Distribution in_units_;
};

}  // namespace

Payable payable_at(const Game& game, Model model, const Distribution& distribution) {
  require_playable(game, model);
  return PayableFinder(game, model, distribution).find();
}

}  // namespace aliquot::detail
