#include "aliquot/market/critical.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "aliquot/base/distinct_lists.hpp"
#include "aliquot/exact/quotient.hpp"

namespace aliquot::detail {
namespace {

/// The critical ones among `contenders`, which alternate an alternative and the id of its value.
std::vector<Index> critical_among(std::span<const Index> contenders, const SparseRows& values,
                                  const Prices& prices) {
  std::vector<Index> critical;
  Quotient least(1, 1);
  for (std::size_t k = 0; k < contenders.size(); k += 2) {
    Quotient price_per_value(prices[contenders[k]], values.numbers[contenders[k + 1]]);
    const auto order = price_per_value <=> least;
    if (critical.empty() || std::is_lt(order)) {
      critical.assign(1, contenders[k]);
      least = std::move(price_per_value);
    } else if (std::is_eq(order)) {
      critical.push_back(contenders[k]);
    }
  }
  return critical;
}

/// Lists the group's entries that logarithms cannot tell from her best one.
void find_contenders(const Market& market, Index group, const std::vector<FixedLog>& log_prices,
                     std::vector<Index>& contenders) {
  const Lists& columns = market.values.columns;
  const auto value_for_price = [&](std::size_t at) {
    return market.log_value_at(at) - log_prices[columns.item(at)];
  };
  FixedLog best = std::numeric_limits<FixedLog>::min();
  for (std::size_t at = columns.start(group); at < columns.stop(group); ++at) {
    best = std::max(best, value_for_price(at));
  }
  contenders.clear();
  for (std::size_t at = columns.start(group); at < columns.stop(group); ++at) {
    if (value_for_price(at) >= best - 4 * fixed_log_error) {  // Four logarithms take part.
      contenders.push_back(columns.item(at));
      contenders.push_back(market.values.number_ids[at]);
    }
  }
}

}  // namespace

std::vector<FixedLog> fixed_logs(std::span<const Rational> numbers) {
  std::vector<FixedLog> logs(numbers.size());
  std::ranges::transform(numbers, logs.begin(), fixed_log);
  return logs;
}

Market::Market(const Game& of)
    : game(of),
      values(of.detail().values),
      log_values(fixed_logs(values.numbers)),
      valued(valued_alternatives(of)) {}

CriticalSets critical_sets(const Market& market, const Prices& prices) {
  const std::vector<FixedLog> log_prices = fixed_logs(prices);
  CriticalSets result;
  result.set_of_group.reserve(market.game.group_count());
  DistinctLists sets;
  DistinctLists contests;  // Many groups face the same one, which is then decided once.
  std::vector<Index> set_of_contest;
  std::vector<Index> contenders;
  for (Index group = 0; group < market.game.group_count(); ++group) {
    find_contenders(market, group, log_prices, contenders);
    Index set = no_index;
    if (contenders.size() == 2) {
      set = sets.add(std::span(contenders).first(1)).first;
    } else if (const auto [contest, is_new] = contests.add(contenders); is_new) {
      set = sets.add(critical_among(contenders, market.values, prices)).first;
      set_of_contest.push_back(set);
    } else {
      set = set_of_contest[contest];
    }
    if (set == result.money.size()) {
      result.money.emplace_back();
    }
    result.money[set] += market.game.detail().money[group];
    result.set_of_group.push_back(set);
  }
  result.sets = std::move(sets).release();
  return result;
}

}  // namespace aliquot::detail
