#include "aliquot/market/smooth_market.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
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

SmoothMarket::SmoothMarket(const Market& market)
    : market_(market), fixed_spending_(market.alternative_count) {
  const SparseRows& values = market.values;
  const Integer budget = std::accumulate(market.money.begin(), market.money.end(), Integer());
  const double unit = budget.to_int64() ? 1 / static_cast<double>(*budget.to_int64()) : 0;
  log_budget_ = approximate_log(budget);
  value_marks_.reserve(values.numbers.size());
  for (const Rational& value : values.numbers) {
    value_marks_.push_back(market.gauge.is_additive() ? std::exp(log_part(value))
                                                      : approximate_log(value));
  }
  rows_.columns.reserve(market.group_count(), values.number_ids.size());
  rows_.value_ids.reserve(values.number_ids.size());
  rows_.money.reserve(market.group_count());
  for (Index group = 0; group < market.group_count(); ++group) {
    const Integer& held = market.money[group];
    const double money =
        unit > 0 ? unit * static_cast<double>(*held.to_int64()) : std::exp(log_part(held));
    const std::span<const Index> ids = values.number_ids_of(group);
    if (ids.size() == 1) {
      fixed_spending_[values.columns[group].front()] += money;
    } else {
      rows_.columns.append(values.columns[group]);
      rows_.value_ids.insert(rows_.value_ids.end(), ids.begin(), ids.end());
      rows_.money.push_back(money);
    }
  }
}

double SmoothMarket::log_part(const Rational& money) const {
  return std::max(approximate_log(money) - log_budget_, least_log_money);
}

void SmoothMarket::evaluate(const std::vector<double>& marks, double temperature) {
  const Lists& columns = rows_.columns;
  const double sharpness = 1 / temperature;
  portions_.resize(columns.item_count());
  for (Index row = 0; row < columns.size(); ++row) {
    double best = std::numeric_limits<double>::lowest();
    for (std::size_t at = columns.start(row); at < columns.stop(row); ++at) {
      portions_[at] = value_marks_[rows_.value_ids[at]] - marks[columns.item(at)];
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
  // An alternative with many entries keeps those that together make up its price. By differences,
  // a price near 0 needs none.
  const double least_price = market_.gauge.is_additive() ? 1 : 0;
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
          money * portions_[at] * entry_count[column] >=
              negligible * std::max(spending_[column], least_price)) {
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

std::vector<Index> SmoothMarket::homes(const std::vector<double>& marks) const {
  const SparseRows& values = market_.values;
  const auto value_for_price = [&](std::size_t at) {
    return value_marks_[values.number_ids[at]] - marks[values.columns.item(at)];
  };
  std::vector<Index> result(market_.group_count());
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
