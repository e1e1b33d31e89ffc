#include "aliquot/market/critical.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "aliquot/base/distinct_lists.hpp"

namespace aliquot::detail {
namespace {

constexpr FixedLog gap_margin = 4 * fixed_log_error;  // Four marks take part.

/// The critical ones among `contenders`, which alternate an alternative and the id of its value.
std::vector<Index> critical_among(std::span<const Index> contenders, const Market& market,
                                  const Prices& prices) {
  if (contenders.size() == 2) {
    return {contenders.front()};
  }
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

/// Drops the contenders that fine marks show not to be critical.
void thin_out(std::vector<Index>& contenders, const Market& market, const FineMarks& price_marks) {
  std::vector<Integer> slacks;
  market.fine_slacks(contenders, price_marks, slacks);
  std::size_t kept = 0;
  for (std::size_t k = 0; k < slacks.size(); ++k) {
    if (slacks[k] <= gap_margin) {
      contenders[kept++] = contenders[2 * k];
      contenders[kept++] = contenders[2 * k + 1];
    }
  }
  contenders.resize(kept);
}

unsigned fine_bits_for(std::span<const Rational> values) {
  std::uint64_t longest = 0;
  for (const Rational& value : values) {
    longest = std::max(longest, value.bits());
  }
  return static_cast<unsigned>(std::min<std::uint64_t>(2 * longest + 64, FineScale::most_bits));
}

}  // namespace

Integer Buyers::budget() const {
  Integer total;
  for (const Integer& held : money) {
    total += held;
  }
  return total;
}

Market::Market(const Buyers& buyers, const Gauge& measure)
    : Buyers(buyers),
      gauge(measure),
      value_marks(gauge.marks(values.numbers)),
      valued(values.used_columns(alternative_count)),
      fine_bits(fine_bits_for(values.numbers)),
      fine_scale(gauge, fine_bits),
      fine_value_marks(fine_scale, values.numbers) {}

void Market::find_contenders(Index group, const std::vector<FixedLog>& price_marks, FixedLog margin,
                             std::vector<Index>& contenders) const {
  const Lists& columns = values.columns;
  const auto value_for_price = [&](std::size_t at) {
    return value_mark_at(at) - price_marks[columns.item(at)];
  };
  std::size_t leader = columns.start(group);
  FixedLog best = value_for_price(leader);
  FixedLog second = std::numeric_limits<FixedLog>::min();
  for (std::size_t at = leader + 1; at < columns.stop(group); ++at) {
    const FixedLog mark = value_for_price(at);
    second = std::max(second, std::min(best, mark));
    leader += (at - leader) * static_cast<std::size_t>(mark > best);  // Spares a branch.
    best = std::max(best, mark);
  }
  if (second < best - margin) {
    contenders.resize(2);
    contenders[0] = columns.item(leader);
    contenders[1] = values.number_ids[leader];
    return;
  }
  contenders.clear();
  for (std::size_t at = columns.start(group); at < columns.stop(group); ++at) {
    if (value_for_price(at) >= best - margin) {
      contenders.push_back(columns.item(at));
      contenders.push_back(values.number_ids[at]);
    }
  }
}

void Market::fine_slacks(std::span<const Index> contenders, const FineMarks& price_marks,
                         std::vector<Integer>& slacks) const {
  slacks.assign(contenders.size() / 2, 0);
  if (slacks.size() == 1) {
    return;
  }
  for (std::size_t k = 0; k < slacks.size(); ++k) {
    slacks[k] = price_marks[contenders[2 * k]] - fine_value_marks[contenders[2 * k + 1]];
  }
  const Integer least = std::ranges::min(slacks);
  for (Integer& slack : slacks) {
    slack -= least;
  }
}

CriticalSets critical_sets(const Market& market, const Prices& prices) {
  const std::vector<FixedLog> price_marks = market.gauge.marks(prices);
  const FineMarks fine_marks(market.fine_scale, prices);
  CriticalSets result;
  result.set_of_group.reserve(market.group_count());
  DistinctLists sets;
  DistinctLists contests;  // Many groups face the same one, which is then decided once.
  std::vector<Index> set_of_contest;
  std::vector<Index> set_of_sole(market.alternative_count, no_index);
  std::vector<Index> contenders;
  for (Index group = 0; group < market.group_count(); ++group) {
    spend(market.values.columns[group].size());
    market.find_contenders(group, price_marks, gap_margin, contenders);
    Index set = no_index;
    if (contenders.size() == 2) {
      Index& known = set_of_sole[contenders.front()];
      set = known = known != no_index ? known : sets.add(std::span(contenders).first(1)).first;
    } else if (const auto [contest, is_new] = contests.add(contenders); is_new) {
      if (market.is_long(prices[contenders.front()])) {
        thin_out(contenders, market, fine_marks);
      }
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
