#include "aliquot/market/smooth_market.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "aliquot/base/distinct_lists.hpp"
#include "aliquot/exact/logarithm.hpp"
#include "aliquot/market/numerics.hpp"

namespace aliquot::detail {
namespace {

// Floors that keep every product clear of underflow. Where they bite, the guess is wrong, and exact
// repair makes up for it.
constexpr double least_log_money = -100;
constexpr double least_log_portion = -400;

}  // namespace

SmoothMarket::SmoothMarket(const Game& game)
    : game_(game), fixed_spending_(game.alternative_count()) {
  const GameData& data = game.detail();
  log_values_.reserve(data.values.numbers.size());
  for (const Rational& value : data.values.numbers) {
    log_values_.push_back(approximate_log(value));
  }
  std::vector<double> shares;
  for (const Rational& share : data.shares) {
    shares.push_back(share.is_zero() ? 0
                                     : std::exp(std::max(approximate_log(share), least_log_money)));
  }
  rows_.columns.reserve(game.group_count(), data.values.number_ids.size());
  rows_.value_ids.reserve(data.values.number_ids.size());
  rows_.money.reserve(game.group_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    const double money = shares[data.weight_ids[group]] * static_cast<double>(game.count(group));
    const std::span<const Index> ids = data.values.number_ids_of(group);
    if (ids.size() == 1) {
      fixed_spending_[data.values.columns[group].front()] += money;
    } else {
      rows_.columns.append(data.values.columns[group]);
      rows_.value_ids.insert(rows_.value_ids.end(), ids.begin(), ids.end());
      rows_.money.push_back(money);
    }
  }
}

void SmoothMarket::evaluate(const std::vector<double>& log_prices, double temperature) {
  const Lists& columns = rows_.columns;
  const double sharpness = 1 / temperature;
  portions_.resize(columns.item_count());
  for (Index row = 0; row < columns.size(); ++row) {
    double best = std::numeric_limits<double>::lowest();
    for (std::size_t at = columns.start(row); at < columns.stop(row); ++at) {
      portions_[at] = log_values_[rows_.value_ids[at]] - log_prices[columns.item(at)];
      best = std::max(best, portions_[at]);
    }
    for (std::size_t at = columns.start(row); at < columns.stop(row); ++at) {
      portions_[at] = std::max((portions_[at] - best) * sharpness, least_log_portion);
    }
  }
  exponentiate(portions_);
  spending_ = fixed_spending_;
  for (Index row = 0; row < columns.size(); ++row) {
    double total = 0;
    for (std::size_t at = columns.start(row); at < columns.stop(row); ++at) {
      total += portions_[at];
    }
    const double normaliser = 1 / total;
    const double money = rows_.money[row];
    for (std::size_t at = columns.start(row); at < columns.stop(row); ++at) {
      portions_[at] *= normaliser;
      spending_[columns.item(at)] += money * portions_[at];
    }
  }
}

std::size_t SmoothMarket::leader(Index row) const {
  std::size_t best = rows().start(row);
  for (std::size_t at = best + 1; at < rows().stop(row); ++at) {
    best = portions_[at] > portions_[best] ? at : best;
  }
  return best;
}

void SmoothMarket::drop_entries(double negligible) {
  const Lists& columns = rows_.columns;
  // An alternative with many entries keeps those that together make up its price.
  std::vector<Index> entry_count(spending_.size());
  for (std::size_t at = 0; at < columns.item_count(); ++at) {
    ++entry_count[columns.item(at)];
  }
  Rows kept;
  kept.columns.reserve(columns.size(), columns.item_count());
  kept.value_ids.reserve(columns.item_count());
  DistinctLists shortened;
  std::vector<Index> row_of_shortened;
  std::vector<Index> entries;  // Alternatives and value ids in turn.
  for (Index row = 0; row < columns.size(); ++row) {
    const double money = rows_.money[row];
    const std::size_t first = leader(row);
    entries.clear();
    for (std::size_t at = columns.start(row); at < columns.stop(row); ++at) {
      const Index column = columns.item(at);
      if (at == first || portions_[at] >= negligible * portions_[first] ||
          money * portions_[at] * entry_count[column] >= negligible * spending_[column]) {
        entries.insert(entries.end(), {column, rows_.value_ids[at]});
      }
    }
    if (entries.size() == 2) {
      fixed_spending_[entries.front()] += money;
      continue;
    }
    if (entries.size() <
        2 * columns[row].size()) {  // Only then can it have become equal to another.
      if (const auto [same, is_new] = shortened.add(entries); !is_new) {
        kept.money[row_of_shortened[same]] += money;
        continue;
      }
      row_of_shortened.push_back(kept.columns.size());
    }
    for (std::size_t k = 0; k < entries.size(); k += 2) {
      kept.columns.push(entries[k]);
      kept.value_ids.push_back(entries[k + 1]);
    }
    kept.columns.close();
    kept.money.push_back(money);
  }
  rows_ = std::move(kept);
}

std::vector<Tie> SmoothMarket::ties() const {
  const auto entry_at = [&](std::size_t at) {
    return TiedEntry{rows().item(at), rows_.value_ids[at]};
  };
  std::vector<std::pair<double, Tie>> spent;
  for (Index row = 0; row < rows().size(); ++row) {
    const std::size_t first = leader(row);
    for (std::size_t at = rows().start(row); at < rows().stop(row); ++at) {
      if (at != first) {
        spent.push_back({-money(row) * portions_[at], {entry_at(first), entry_at(at)}});
      }
    }
  }
  std::ranges::stable_sort(spent, {}, &std::pair<double, Tie>::first);
  std::vector<Tie> result(spent.size());
  std::ranges::transform(spent, result.begin(), &std::pair<double, Tie>::second);
  return result;
}

std::vector<Index> SmoothMarket::homes(const std::vector<double>& log_prices) const {
  const SparseRows& values = game_.detail().values;
  const auto value_for_price = [&](std::size_t at) {
    return log_values_[values.number_ids[at]] - log_prices[values.columns.item(at)];
  };
  std::vector<Index> result(game_.group_count());
  for (Index group = 0; group < result.size(); ++group) {
    std::size_t best = values.columns.start(group);
    for (std::size_t at = best + 1; at < values.columns.stop(group); ++at) {
      best = value_for_price(at) > value_for_price(best) ? at : best;
    }
    result[group] = values.columns.item(best);
  }
  return result;
}

}  // namespace aliquot::detail
