#include "aliquot/market/smooth_market.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "aliquot/base/hash_index.hpp"
#include "aliquot/market/elementary.hpp"

namespace aliquot::detail {
namespace {

// Floors that keep every product clear of underflow. Where they bite, the guess is wrong, and exact
// repair makes up for it.
constexpr double least_log_money = -100;
constexpr double least_log_portion = -400;

constexpr double firm_part = 1e-3;  // Of a price, for a firm tie.

/// The positions in `lengths`, by length. There are lists for the lengths 0 and 1 at least.
Lists by_length(std::span<const Index> lengths) {
  Index longest = 1;
  for (const Index length : lengths) {
    longest = std::max(longest, length);
  }
  return Lists::by_key(lengths, longest + 1);
}

/// exp(sharpness x mark) for each, over the greatest of these.
std::vector<double> factors_of(std::vector<double> marks, double sharpness) {
  const double top = sharpness > 0 ? std::ranges::max(marks) : std::ranges::min(marks);
  for (double& mark : marks) {
    mark = (mark - top) * sharpness;
  }
  exponentiate(marks);
  return marks;
}

}  // namespace

SmoothMarket::SmoothMarket(const Market& market, const SparseRows& entries,
                           std::vector<double> value_marks)
    : market_(market),
      entries_(entries),
      value_marks_(std::move(value_marks)),
      fixed_spending_(market.alternative_count),
      spending_(market.alternative_count),
      mobility_(market.alternative_count) {
  const Integer budget = market.budget();
  const double unit = budget.to_int64() ? 1 / static_cast<double>(*budget.to_int64()) : 0;
  log_budget_ = logarithm(budget);
  const auto money_of = [&](Index group) {
    const Integer& held = market.money[group];
    return unit > 0 ? unit * static_cast<double>(*held.to_int64()) : exponential(log_part(held));
  };
  std::vector<Index> lengths(market.group_count());
  for (Index group = 0; group < lengths.size(); ++group) {
    lengths[group] = size_of(entries.columns[group]);
  }
  const Lists groups = by_length(lengths);
  for (const Index group : groups[1]) {
    fixed_spending_[entries.columns[group].front()] += money_of(group);
  }
  rows_.columns.reserve(market.group_count(), entries.number_ids.size());
  rows_.value_ids.reserve(entries.number_ids.size());
  rows_.money.reserve(market.group_count());
  for (std::size_t k = groups.stop(1); k < groups.item_count(); ++k) {
    const Index group = groups.item(k);
    for (std::size_t at = entries.columns.start(group); at < entries.columns.stop(group); ++at) {
      rows_.columns.push(entries.columns.item(at));
      rows_.value_ids.push_back(entries.number_ids[at]);
    }
    rows_.columns.close();
    rows_.money.push_back(money_of(group));
  }
}

double SmoothMarket::log_part(const Rational& money) const {
  return std::max(logarithm(money) - log_budget_, least_log_money);
}

Index SmoothMarket::second_half() const {
  constexpr std::size_t least_entries = 1U << 17U;
  const std::size_t half = rows().item_count() / 2;
  Index row = 0;
  for (Index step = std::bit_floor(rows().size()); step > 0; step /= 2) {
    row += row + step < rows().size() && rows().start(row + step) <= half ? step : 0;
  }
  return rows().item_count() < least_entries ? rows().size() : row;
}

/// Each row spends in proportion to the weights of its entries. An entry's weight is the factor of
/// its alternative times that at its position.
template <typename Factor>
void SmoothMarket::share_out(const std::vector<double>& factors, Factor factor_at) {
  struct Tally {  // Together, as they are met in no order.
    double factor;
    double spending;
    double mobility;
  };
  const auto blank = [&] {
    std::vector<Tally> tallies(factors.size());
    std::ranges::transform(factors, tallies.begin(), [](double factor) {
      return Tally{factor, 0, 0};
    });
    return tallies;
  };
  const auto spend_row = [&](std::vector<Tally>& tallies, Index row, std::size_t start,
                             auto length) {
    double total = 0;
    for (std::size_t k = 0; k < length; ++k) {
      const std::size_t at = start + k;
      total += portions_[at] = factor_at(at) * tallies[rows_.columns.item(at)].factor;
    }
    const double normaliser = 1 / total;
    const double money = rows_.money[row];
    for (std::size_t k = 0; k < length; ++k) {
      const double portion = portions_[start + k] *= normaliser;
      Tally& tally = tallies[rows_.columns.item(start + k)];
      tally.spending += money * portion;
      tally.mobility += money * portion * (1 - portion);
    }
  };
  std::vector<Tally> tallies = blank();
  const std::vector<Tally> more = sum_in_halves(tallies, blank, spend_row);
  for (Index x = 0; x < tallies.size(); ++x) {
    spending_[x] = fixed_spending_[x] + tallies[x].spending + (more.empty() ? 0 : more[x].spending);
    mobility_[x] = tallies[x].mobility + (more.empty() ? 0 : more[x].mobility);
  }
}

void SmoothMarket::evaluate(const std::vector<double>& marks, double temperature) {
  const Lists& columns = rows_.columns;
  const double sharpness = 1 / temperature;
  portions_.resize(columns.item_count());
  if (evaluate_by_factors(marks, sharpness)) {
    return;
  }
  for_each_row([&](Index /*row*/, std::size_t start, auto length) {
    double best = std::numeric_limits<double>::lowest();
    for (std::size_t k = 0; k < length; ++k) {
      const std::size_t at = start + k;
      portions_[at] = value_marks_[rows_.value_ids[at]] - marks[columns.item(at)];
      best = std::max(best, portions_[at]);
    }
    for (std::size_t k = 0; k < length; ++k) {
      portions_[start + k] = std::max((portions_[start + k] - best) * sharpness, least_log_portion);
    }
  });
  exponentiate(portions_);
  share_out(std::vector(marks.size(), 1.0), [&](std::size_t at) { return portions_[at]; });
}

/// A weight is a factor for its value times one for its price. That spares an exponential for each
/// entry, if values are few and it is so warm that no product underflows. Returns whether it is.
bool SmoothMarket::evaluate_by_factors(const std::vector<double>& marks, double sharpness) {
  const auto range_of = [](const std::vector<double>& all) {
    const auto [least, greatest] = std::ranges::minmax(all);
    return greatest - least;
  };
  if (4 * (value_marks_.size() + marks.size()) > portions_.size() ||
      (range_of(value_marks_) + range_of(marks)) * sharpness > -least_log_portion) {
    return false;
  }
  const std::vector<double> of_value = factors_of(value_marks_, sharpness);
  share_out(factors_of(marks, -sharpness),
            [&](std::size_t at) { return of_value[rows_.value_ids[at]]; });
  return true;
}

std::size_t SmoothMarket::leader(Index row) const {
  std::size_t best = rows().start(row);
  for (std::size_t at = best + 1; at < rows().stop(row); ++at) {
    best = portions_[at] > portions_[best] ? at : best;
  }
  return best;
}

/// For each entry, 1 if it is to be kept.
std::vector<std::uint8_t> SmoothMarket::contenders(double negligible) const {
  const Lists& columns = rows_.columns;
  // An alternative with many entries keeps those that together make up its price. By differences,
  // a price near 0 needs none.
  const double least_price = market_.gauge.is_additive() ? 1 : 0;
  std::vector<Index> entry_count(spending_.size());
  for (std::size_t at = 0; at < columns.item_count(); ++at) {
    ++entry_count[columns.item(at)];
  }
  std::vector<double> least_spent(spending_.size());
  for (Index x = 0; x < spending_.size(); ++x) {
    least_spent[x] =
        negligible * std::max(spending_[x], least_price) / std::max(entry_count[x], 1U);
  }
  std::vector<std::uint8_t> is_kept(columns.item_count());
  for_each_row([&, kept = is_kept.data()](Index row, std::size_t start, auto length) {
    double greatest = 0;
    for (std::size_t k = 0; k < length; ++k) {
      greatest = std::max(greatest, portions_[start + k]);
    }
    const double rate = 1 / rows_.money[row];
    for (std::size_t k = 0; k < length; ++k) {
      const double bar =
          std::min(negligible * greatest, least_spent[columns.item(start + k)] * rate);
      kept[start + k] = portions_[start + k] < bar ? 0 : 1;
    }
  });
  return is_kept;
}

void SmoothMarket::drop_entries(double negligible, bool is_last) {
  const Lists& columns = rows_.columns;
  const std::vector<std::uint8_t> is_kept = contenders(negligible);
  const std::size_t kept_count = std::reduce(is_kept.begin(), is_kept.end(), std::size_t{0});
  const std::size_t negligible_count = columns.item_count() - kept_count;
  if (is_last || 8 * negligible_count > columns.item_count()) {
    keep_entries(is_kept, kept_count);
  }
}

void SmoothMarket::keep_entries(const std::vector<std::uint8_t>& is_kept, std::size_t kept_count) {
  const Lists& columns = rows_.columns;
  std::vector<Index> lengths(columns.size());
  std::vector<Index> offsets(columns.item_count());  // A row's kept entries, from its start on.
  for (Index row = 0; row < columns.size(); ++row) {
    const std::size_t start = columns.start(row);
    Index length = 0;
    for (Index offset = 0, count = size_of(columns[row]); offset < count; ++offset) {
      offsets[start + length] = offset;
      length += is_kept[start + offset];
    }
    lengths[row] = length;
  }
  const auto kept_at = [&](Index row, Index k) {
    return columns.start(row) + offsets[columns.start(row) + k];
  };
  const Lists order = by_length(lengths);
  for (const Index row : order[1]) {
    fixed_spending_[columns.item(kept_at(row, 0))] += rows_.money[row];
  }
  Rows kept;
  kept.columns.reserve(columns.size(), kept_count);
  kept.value_ids.reserve(kept_count);
  kept.money.reserve(columns.size());
  for (Index length = 2; length < order.size(); ++length) {
    for (const Index row : order[length]) {
      for (Index k = 0; k < length; ++k) {
        kept.columns.push(columns.item(kept_at(row, k)));
        kept.value_ids.push_back(rows_.value_ids[kept_at(row, k)]);
      }
      kept.columns.close();
      kept.money.push_back(rows_.money[row]);
    }
  }
  rows_ = std::move(kept);
  // Equal rows are rare unless there are about as many as pairs of alternatives.
  if (16 * std::size_t{columns.size()} > spending_.size() * spending_.size()) {
    merge_equal_rows();
  }
}

void SmoothMarket::merge_equal_rows() {
  const Lists& columns = rows_.columns;
  Rows merged;
  HashIndex index;
  index.reserve(columns.size());
  for (Index row = 0; row < columns.size(); ++row) {
    const auto ids = std::span(rows_.value_ids).subspan(columns.start(row), columns[row].size());
    std::uint64_t hash = 0;
    for (std::size_t k = 0; k < ids.size(); ++k) {
      hash = mix(hash, std::uint64_t{ids[k]} << 32U | (columns[row][k] + 1));
    }
    const Index same = index.find_or_add(hash, merged.columns.size(), [&](Index known) {
      return std::ranges::equal(merged.columns[known], columns[row]) &&
             std::equal(ids.begin(), ids.end(), &merged.value_ids[merged.columns.start(known)]);
    });
    if (same == merged.columns.size()) {
      merged.columns.append(columns[row]);
      merged.value_ids.insert(merged.value_ids.end(), ids.begin(), ids.end());
      merged.money.push_back(0);
    }
    merged.money[same] += rows_.money[row];
  }
  rows_ = std::move(merged);
}

Guess SmoothMarket::guess(const std::vector<double>& marks) const {
  const auto entry_at = [&](std::size_t at) {
    return TiedEntry{rows().item(at), rows_.value_ids[at]};
  };
  struct Ranked {
    bool is_weak;
    double spent;
    Tie tie;
  };
  std::vector<Ranked> ranked;
  for (Index row = 0; row < rows().size(); ++row) {
    const std::size_t first = leader(row);
    for (std::size_t at = rows().start(row); at < rows().stop(row); ++at) {
      if (at != first) {
        const double spent = money(row) * portions_[at];
        const bool is_weak = spent < firm_part * spending_[rows().item(at)];
        ranked.push_back({is_weak, spent, {entry_at(first), entry_at(at)}});
      }
    }
  }
  std::ranges::stable_sort(ranked, {},
                           [](const Ranked& r) { return std::pair(r.is_weak, -r.spent); });
  Guess result{{}, homes(marks)};
  for (const Ranked& r : ranked) {
    result.ties.push_back(r.tie);
    result.firm_ties += r.is_weak ? 0 : 1;
  }
  return result;
}

/// For each group, its alternative of most value for the price.
std::vector<Index> SmoothMarket::homes(const std::vector<double>& marks) const {
  const Lists& columns = entries_.columns;
  std::vector<Index> result(columns.size());
  for (Index group = 0; group < result.size(); ++group) {
    double best = std::numeric_limits<double>::lowest();
    Index home = columns.item(columns.start(group));
    for (std::size_t at = columns.start(group); at < columns.stop(group); ++at) {
      const Index column = columns.item(at);
      const double value_for_price = value_marks_[entries_.number_ids[at]] - marks[column];
      home += (column - home) * static_cast<Index>(value_for_price > best);  // Spares a branch.
      best = std::max(best, value_for_price);
    }
    result[group] = home;
  }
  return result;
}

}  // namespace aliquot::detail
