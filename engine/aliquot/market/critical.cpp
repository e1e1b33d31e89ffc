#include "aliquot/market/critical.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "aliquot/base/distinct_lists.hpp"

namespace aliquot::detail {
namespace {

/// The critical ones among `contenders`, which alternate an alternative and the id of its value.
std::vector<Index> critical_among(std::span<const Index> contenders, const Market& market,
                                  const Prices& prices) {
  std::vector<Index> critical;
  Quotient least(1, 1);
  for (std::size_t k = 0; k < contenders.size(); k += 2) {
    Quotient gap =
        market.gauge.rough_gap(prices[contenders[k]], market.values.numbers[contenders[k + 1]]);
    const auto order = gap <=> least;
    if (critical.empty() || std::is_lt(order)) {
      critical.assign(1, contenders[k]);
      least = std::move(gap);
    } else if (std::is_eq(order)) {
      critical.push_back(contenders[k]);
    }
  }
  return critical;
}

/// Lists the group's entries that marks cannot tell from her best one.
void find_contenders(const Market& market, Index group, const std::vector<FixedLog>& price_marks,
                     std::vector<Index>& contenders) {
  const Lists& columns = market.values.columns;
  const auto value_for_price = [&](std::size_t at) {
    return market.value_mark_at(at) - price_marks[columns.item(at)];
  };
  FixedLog best = std::numeric_limits<FixedLog>::min();
  for (std::size_t at = columns.start(group); at < columns.stop(group); ++at) {
    best = std::max(best, value_for_price(at));
  }
  contenders.clear();
  for (std::size_t at = columns.start(group); at < columns.stop(group); ++at) {
    if (value_for_price(at) >= best - 4 * fixed_log_error) {  // Four marks take part.
      contenders.push_back(columns.item(at));
      contenders.push_back(market.values.number_ids[at]);
    }
  }
}

}  // namespace

Market::Market(const Buyers& buyers, const Gauge& measure)
    : Buyers(buyers),
      gauge(measure),
      value_marks(gauge.marks(values.numbers)),
      valued(values.used_columns(alternative_count)) {}

CriticalSets critical_sets(const Market& market, const Prices& prices) {
  const std::vector<FixedLog> price_marks = market.gauge.marks(prices);
  CriticalSets result;
  result.set_of_group.reserve(market.group_count());
  DistinctLists sets;
  DistinctLists contests;  // Many groups face the same one, which is then decided once.
  std::vector<Index> set_of_contest;
  std::vector<Index> contenders;
  for (Index group = 0; group < market.group_count(); ++group) {
    find_contenders(market, group, price_marks, contenders);
    Index set = no_index;
    if (contenders.size() == 2) {
      set = sets.add(std::span(contenders).first(1)).first;
    } else if (const auto [contest, is_new] = contests.add(contenders); is_new) {
      set = sets.add(critical_among(contenders, market, prices)).first;
      set_of_contest.push_back(set);
    } else {
      set = set_of_contest[contest];
    }
    if (set == result.money.size()) {
      result.money.emplace_back();
    }
    result.money[set] += market.money[group];
    result.set_of_group.push_back(set);
  }
  result.sets = std::move(sets).release();
  return result;
}

}  // namespace aliquot::detail
